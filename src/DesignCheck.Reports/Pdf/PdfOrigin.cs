using PdfSharp.Pdf.IO;

namespace DesignCheck.Reports.Pdf;

/// <summary>Tells our reports from other PDFs by what they say of themselves, which signing them leaves as it is.</summary>
internal static class PdfOrigin
{
    public const string Creator = "DesignCheck";

    /// <returns>The title, which in a sheet is the component's id; null if the file is not ours.</returns>
    public static string? SubjectOf(byte[] pdf)
    {
        try
        {
            using var document = PdfReader.Open(
                new MemoryStream(pdf, 0, Repacker.OwnLength(pdf) ?? pdf.Length),
                PdfDocumentOpenMode.Import
            );
            return document.Info.Creator == Creator ? document.Info.Title : null;
        }
        // The parser meets a bad file with exceptions of every sort.
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            return null;
        }
    }
}
