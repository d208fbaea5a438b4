namespace DesignCheck.Cli;

internal enum Format
{
    Table,
    Json,
    Csv,
    Xlsx,
    Junit,
    Markdown,
}
