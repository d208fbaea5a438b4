using DesignCheck.Engine.Library;
using DesignCheck.Engine.Results;

namespace DesignCheck.Engine.Pipeline;

/// <summary>A component's place in a run.</summary>
/// <param name="Previous">The handle of the last result of the same text, if there is one.</param>
internal sealed record RunEntry(string Id, string File, SourcePlace Place, long? Previous)
{
    public long Handle { get; set; }

    /// <summary>Whether its result is the one that was stored before.</summary>
    public bool IsReused => Handle == Previous;

    public Status Status { get; set; }

    public List<WaivedPosition>? Waived { get; set; }

    public static int ByIdThenPlace(RunEntry a, RunEntry b)
    {
        var byId = string.CompareOrdinal(a.Id, b.Id);
        return byId != 0 ? byId : SourcePlace.Compare(a.Place, b.Place);
    }
}

/// <param name="Check">Its position among the result's checks.</param>
internal readonly record struct WaivedPosition(int Check, Waiver Waiver);

/// <param name="Entries">Sorted by id.</param>
internal sealed record RunOutcome(List<RunEntry> Entries, List<WaiverOutcome> Waivers);
