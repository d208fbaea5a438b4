using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;

namespace DesignCheck.Cli;

/// <summary>The same content in each format that a command can write.</summary>
internal sealed record Output(
    Func<IEnumerable<Block>> Table,
    Action<Stream> Json,
    Func<Spreadsheet>? Sheet = null,
    Func<IEnumerable<JUnit>>? Cases = null
);
