using System.Text;
using System.Xml;
using DesignCheck.Engine;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Reports.Exports;

/// <summary>A test case: what fails or is unverified is a failure, and what is invalid an error. Nothing is ever skipped.</summary>
internal sealed record JUnit(string Name, string Class, Status Status, string Detail)
{
    public static JUnit Of(Database database, EntrySummary row, string? name = null)
    {
        var result = row.Status == Status.Pass ? null : database.Results.Load(row, Depth.Checks);
        var checks = result
            ?.Checks.Where(check => check.Status != Status.Pass)
            .Take(50)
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

    public static JUnit Of(Run run) =>
        new(
            $"run {Numbers.Count(run.Id)}",
            "run",
            (Status)Array.FindLastIndex(run.Counts, count => count > 0),
            run.Tally
        );

    public static void Write(Stream output, string suite, IReadOnlyList<JUnit> cases)
    {
        using var xml = XmlWriter.Create(
            output,
            new XmlWriterSettings { Indent = true, Encoding = new UTF8Encoding(false) }
        );
        // Half a surrogate pair is no character, and cannot stand in XML.
        static string Safe(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(Marks.Harmless(text)));
        void Start(string element, params (string Name, string Value)[] attributes)
        {
            xml.WriteStartElement(element);
            Array.ForEach(attributes, attribute => xml.WriteAttributeString(attribute.Name, Safe(attribute.Value)));
        }

        (string, string)[] totals =
        [
            ("name", suite),
            ("tests", Numbers.Count(cases.Count)),
            ("failures", Numbers.Count(cases.Count(each => each.Status is Status.Fail or Status.Unverified))),
            ("errors", Numbers.Count(cases.Count(each => each.Status == Status.Invalid))),
            ("skipped", "0"),
        ];
        Start("testsuites", totals);
        Start("testsuite", totals);
        foreach (var (name, kind, status, detail) in cases)
        {
            Start("testcase", ("name", name), ("classname", kind));
            if (status != Status.Pass)
            {
                Start(
                    status == Status.Waived ? "system-out"
                        : status == Status.Invalid ? "error"
                        : "failure",
                    status == Status.Waived ? [] : [("type", status.Word()), ("message", detail.Split('\n')[0])]
                );
                xml.WriteString(string.Join('\n', detail.Split('\n').Select(Safe)));
                xml.WriteEndElement();
            }
            xml.WriteEndElement();
        }
        xml.WriteEndDocument();
    }
}
