using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace DesignCheck.Cli;

/// <summary>Sets up a Windows console, which by default knows neither UTF-8 nor escape sequences.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsConsole
{
    // STD_OUTPUT_HANDLE, STD_ERROR_HANDLE and ENABLE_VIRTUAL_TERMINAL_PROCESSING of the console API.
    public const int Output = -11;
    public const int Error = -12;
    private const uint EscapeSequences = 0x4;

    public static void UseUtf8()
    {
        try
        {
            Console.OutputEncoding = Encoding.UTF8;
        }
        catch (IOException)
        {
            // A scheduled task has no console.
        }
    }

    public static bool TryEnableEscapes(int stream)
    {
        var handle = GetStdHandle(stream);
        return GetConsoleMode(handle, out var mode) && SetConsoleMode(handle, mode | EscapeSequences);
    }

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int stream);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool GetConsoleMode(nint handle, out uint mode);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool SetConsoleMode(nint handle, uint mode);
}
