namespace DesignCheck.Reports.Folder;

/// <summary>Which PDFs a run writes.</summary>
internal enum PdfChoice
{
    All,
    Failing,
    Summary,
    None,
}
