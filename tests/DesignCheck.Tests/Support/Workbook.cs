using System.IO.Compression;
using MiniExcelLibs;

namespace DesignCheck.Tests.Support;

internal static class Workbook
{
    public static byte[] Of(params (string Sheet, object?[][] Rows)[] sheets)
    {
        using var stream = new MemoryStream();
        stream.SaveAs(
            sheets.ToDictionary(
                each => each.Sheet,
                object (each) =>
                    each
                        .Rows.Select(row =>
                            Enumerable
                                .Range(0, each.Rows.Max(any => any.Length))
                                .ToDictionary(i => $"c{i}", i => row.ElementAtOrDefault(i))
                        )
                        .ToList()
            ),
            printHeader: false
        );
        return stream.ToArray();
    }

    public static byte[] Edit(byte[] workbook, string part, Func<string, string> edit)
    {
        using var stream = new MemoryStream();
        stream.Write(workbook);
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            string xml;
            using (var reader = new StreamReader(zip.GetEntry(part)!.Open()))
                xml = reader.ReadToEnd();
            zip.GetEntry(part)!.Delete();
            using var writer = new StreamWriter(zip.CreateEntry(part).Open());
            writer.Write(edit(xml));
        }
        return stream.ToArray();
    }
}
