using System.Runtime.InteropServices;
using System.Text;
using DesignCheck.Engine;
using DesignCheck.Reports;

namespace DesignCheck.Cli;

/// <summary>The program's two streams. Results go to the first; progress and diagnostics to the second.</summary>
internal sealed class Terminal(Stream output, TextWriter error) : IDisposable
{
    private const int BarWidth = 30;
    private const int RedrawMilliseconds = 100;

    /// <summary>SIGXFSZ, on Linux and macOS.</summary>
    private const int FileSizeSignal = 25;
    private readonly CancellationTokenSource stop = new();
    private readonly List<PosixSignalRegistration> signals = [];

    /// <summary>Never disposed, since the signal is handled a moment after the write that caused it.</summary>
    private static PosixSignalRegistration? fileSizeSignal;

    private long lastDrawn;
    private bool hasBar;

    public Stream Bytes => output;

    public TextWriter Out { get; } =
        new StreamWriter(output, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };

    public TextWriter Error => error;

    /// <summary>Whether results go to a person.</summary>
    public bool IsScreen { get; init; }

    public bool ShowsProgress { get; init; }

    /// <summary>Whether the screen obeys escape sequences, where an old Windows console prints them.</summary>
    public bool HasColours { get; init; } = true;

    private bool HearsSignals { get; init; }

    public static Terminal OfConsole()
    {
        var isCapable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        if (OperatingSystem.IsWindows())
            WindowsConsole.UseUtf8();
        var terminal = new Terminal(
            Console.OpenStandardOutput(),
            new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { AutoFlush = true }
        )
        {
            IsScreen = !Console.IsOutputRedirected && isCapable,
            HasColours = !OperatingSystem.IsWindows() || WindowsConsole.TryEnableEscapes(WindowsConsole.Output),
            ShowsProgress =
                !Console.IsErrorRedirected
                && isCapable
                && (!OperatingSystem.IsWindows() || WindowsConsole.TryEnableEscapes(WindowsConsole.Error)),
            HearsSignals = true,
        };
        // A limit on file size then shows as a failed write, like a full disk.
        if (!OperatingSystem.IsWindows())
            fileSizeSignal ??= PosixSignalRegistration.Create((PosixSignal)FileSizeSignal, context =>
                context.Cancel = true
            );
        return terminal;
    }

    /// <summary>From now on Ctrl-C and SIGTERM ask the work to stop. A second one ends the process at once.</summary>
    public CancellationToken Stoppable()
    {
        if (!HearsSignals || signals.Count > 0)
            return stop.Token;
        foreach (var signal in new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM })
        {
            signals.Add(PosixSignalRegistration.Create(signal, context =>
                {
                    context.Cancel = !stop.IsCancellationRequested;
                    stop.Cancel();
                }));
        }

        return stop.Token;
    }

    public string Paint(Status status, string text)
    {
        var isColoured = IsScreen && HasColours && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return isColoured ? $"\e[{ColourOf(status)}m{text}\e[0m" : text;
    }

    /// <summary>ECMA-48's green, magenta, yellow and red.</summary>
    private static string ColourOf(Status status) =>
        status switch
        {
            Status.Pass => "32",
            Status.Waived => "35",
            Status.Unverified => "33",
            _ => "31",
        };

    /// <summary>Safe on any thread.</summary>
    public void Say(string line)
    {
        lock (error)
        {
            ClearBar();
            WriteError(Marks.Harmless(line) + error.NewLine);
        }
    }

    public void Warn(string message) => Say($"warning: {message.TrimEnd('.')}.");

    /// <summary>As a compiler would: the place and the cause, then the line with a caret under the place.</summary>
    public void Say(Diagnostic diagnostic)
    {
        Say(
            FormattableString.Invariant(
                $"{diagnostic.File}:{diagnostic.Line}:{diagnostic.Column}: {(diagnostic.Severity == Severity.Warning ? "warning: " : "")}{diagnostic.Message}"
            )
        );
        if (diagnostic.Excerpt is not { } excerpt)
            return;
        Say($"    {excerpt}");
        Say($"    {new string(' ', Math.Clamp(diagnostic.Column - 1, 0, excerpt.Length))}^");
    }

    public void Progress(string doing, int done, int total)
    {
        if (!ShowsProgress || Environment.TickCount64 - lastDrawn < RedrawMilliseconds)
            return;
        lock (error)
        {
            // A family has more rows than could be counted beforehand.
            var filled =
                done > total
                    ? (int)(Environment.TickCount64 / RedrawMilliseconds % BarWidth)
                    : BarWidth * done / Math.Max(1, total);
            WriteError(
                $"\r{doing} {new string('█', filled)}{new string('░', BarWidth - filled)} {done}{(done > total ? "" : $"/{total}")}\e[K"
            );
            lastDrawn = Environment.TickCount64;
            hasBar = true;
        }
    }

    public void ClearBar()
    {
        if (hasBar)
            WriteError("\r\e[K");
        hasBar = false;
    }

    public void Flush()
    {
        ClearBar();
        try
        {
            Out.Flush();
        }
        catch (IOException problem)
        {
            Say($"designcheck: {problem.Message}");
        }
    }

    public void Dispose()
    {
        signals.ForEach(signal => signal.Dispose());

        stop.Dispose();
    }

    /// <summary>A log that cannot be written to must not stop the work that it tells of.</summary>
    private void WriteError(string text)
    {
        try
        {
            error.Write(text);
        }
        catch (Exception problem)
            when (problem is IOException or ArgumentOutOfRangeException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so.
        }
    }
}
