using System.Text;

namespace DesignCheck.Engine.Input;

/// <summary>Reads the bytes that are not UTF-8 in another encoding, as when an old editor has added a ° to a UTF-8 file.</summary>
internal sealed class StrayByteFallback(Encoding other) : DecoderFallback
{
    /// <summary>A broken sequence has at most three bytes.</summary>
    public override int MaxCharCount => 3;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(other);

    private sealed class Buffer(Encoding other) : DecoderFallbackBuffer
    {
        private string text = "";
        private int taken;

        public override int Remaining => text.Length - taken;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            text = other.GetString(bytesUnknown);
            taken = 0;
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? text[taken++] : '\0';

        public override bool MovePrevious()
        {
            if (taken == 0)
                return false;
            taken--;
            return true;
        }
    }
}
