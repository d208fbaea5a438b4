using System.Text;
using System.Xml;
using DesignCheck.Engine;
using DesignCheck.Formulas.Printing;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Reports.Exports;

/// <summary>A test case: what fails or is unverified is a failure, and what is invalid an error. Nothing is ever skipped.</summary>
internal sealed record JUnit(string Name, string Class, Status Status, string Detail)
{
    private const int MostChecks = 50;

    public static JUnit Of(Database database, EntrySummary row, string? name = null)
    {
        var result = row.Status == Status.Pass ? null : database.Results.Load(row, Depth.Checks);
        var checks = result
            ?.Checks.Where(check => check.Status != Status.Pass)
            .Take(MostChecks)
            .Select(check =>
                $"{check.Id}{(check.Site is null ? "" : $" at {check.Site}")}: {check.Status.Word()}, {check.Message ?? $"utilization {Numbers.Utilization(check.Utilization)}"}"
            );
        return new(
            name ?? row.Id,
            row.Kind ?? "unknown",
            row.Status,
            string.Join('\n', (checks ?? []).Concat(result?.Diagnostics.Select(each => each.ToString()) ?? []))
        );
    }

    public static JUnit Of(Run run) => new($"run {Numbers.Count(run.Id)}", "run", run.WorstStatus, run.Tally);

    public static void Write(Stream output, string suite, IReadOnlyList<JUnit> cases)
    {
        using var xml = XmlWriter.Create(
            output,
            new XmlWriterSettings { Indent = true, Encoding = new UTF8Encoding(false) }
        );
        StartTotals(xml, "testsuites", suite, cases);
        StartTotals(xml, "testsuite", suite, cases);
        foreach (var each in cases)
            each.WriteCase(xml);
        xml.WriteEndDocument();
    }

    /// <summary>Half a surrogate pair is no character, and cannot stand in XML.</summary>
    private static string Safe(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(Marks.Harmless(text)));

    private static void StartTotals(XmlWriter xml, string element, string suite, IReadOnlyList<JUnit> cases)
    {
        xml.WriteStartElement(element);
        xml.WriteAttributeString("name", Safe(suite));
        xml.WriteAttributeString("tests", Numbers.Count(cases.Count));
        xml.WriteAttributeString(
            "failures",
            Numbers.Count(cases.Count(each => each.Status is Status.Fail or Status.Unverified))
        );
        xml.WriteAttributeString("errors", Numbers.Count(cases.Count(each => each.Status == Status.Invalid)));
        xml.WriteAttributeString("skipped", "0");
    }

    private void WriteCase(XmlWriter xml)
    {
        xml.WriteStartElement("testcase");
        xml.WriteAttributeString("name", Safe(Name));
        xml.WriteAttributeString("classname", Safe(Class));
        if (Status != Status.Pass)
            WriteDetail(xml);
        xml.WriteEndElement();
    }

    private void WriteDetail(XmlWriter xml)
    {
        var lines = Array.ConvertAll(Detail.Split('\n'), Safe);
        xml.WriteStartElement(
            Status switch
            {
                Status.Waived => "system-out",
                Status.Invalid => "error",
                _ => "failure",
            }
        );
        if (Status != Status.Waived)
        {
            xml.WriteAttributeString("type", Status.Word());
            xml.WriteAttributeString("message", lines[0]);
        }
        xml.WriteString(string.Join('\n', lines));
        xml.WriteEndElement();
    }
}
