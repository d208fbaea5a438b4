using DesignCheck.Engine.Library;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Figures;

namespace DesignCheck.Reports.Pdf;

/// <summary>The paper of a run's reports, as its settings describe it, with the title block and the lines to sign on.</summary>
internal sealed class PageTemplate
{
    private static readonly Face Caption = new(5.4, Ink.Muted);
    private static readonly Face Value = new(7.6);
    private readonly Settings settings;
    private readonly Action<string> warn;

    /// <param name="warn">Called on any thread.</param>
    public PageTemplate(Snapshot snapshot, Action<string> warn)
    {
        settings = new Settings(snapshot.Settings);
        this.warn = warn;
        var logo = snapshot.File(settings.Logo.Text);
        var font = snapshot.File(settings.Font.Text);
        Logo = logo?.ReadAll() is { } picture && Painter.CanDraw(picture) ? picture : null;
        if (settings.Logo.Text is { } name && Logo is null)
            warn(
                $"the logo '{name}' is missing, or is not a PNG or JPEG picture that can be read, so reports go without it"
            );
        if (settings.Font.Text is { } face && font is null)
            warn($"the font '{face}' is missing, or cannot be read");
        try
        {
            Fallback = font is null
                ? null
                : Painter.Register(new Typeface($"Fallback{font.Hash.ToString()[..12]}", font.ReadAll()));
        }
        catch (FormatException problem)
        {
            warn($"the font '{font!.Path}' is not used: {problem.Message}");
        }
        Stamp = string.Join(
            '\0',
            Units,
            Paper,
            settings.Company,
            settings.Project,
            logo?.Hash,
            font?.Hash,
            typeof(PageTemplate).Module.ModuleVersionId
        );
    }

    public Point Paper => settings.IsLetter ? new(612, 792) : new(595, 842);

    public UnitSystem Units => settings.Units;

    public string? Project => settings.Project;

    public byte[]? Logo { get; }

    public Typeface? Fallback { get; }

    /// <summary>Changes whenever the same result would print differently.</summary>
    public string Stamp { get; }

    public void Warn(string message) => warn(message);

    /// <summary>A report's pages, each with its title block.</summary>
    /// <param name="before">How many pages of a book stand before it, out of how many.</param>
    public List<List<Graphic>> Frame(Report report, Flow flow, (int Pages, int Of)? before = null) =>
        [
            .. flow.Pages.Select(
                (page, i) =>
                    (List<Graphic>)
                        [
                            .. TitleBlock(
                                report,
                                flow.Left,
                                $"Page {i + 1} of {flow.Pages.Count}",
                                before is var (first, all) ? $" · book page {first + i + 1} of {all}" : ""
                            ),
                            .. page,
                        ]
            ),
        ];

    private IEnumerable<Graphic> TitleBlock(Report report, double left, string page, string folio)
    {
        const double Top = 36;
        const double Row = 25;
        const double Brand = 104;
        const double Main = 226;
        const double Side = 90;
        var shapes = new List<Graphic>();
        void Cell(double x, int row, double width, string caption, string? text, bool isBold = false)
        {
            // A long value is set smaller on two lines; the first page has the id and the title in full.
            var face = Value with { IsBold = isBold };
            var lines =
                Typeface.Measure(text, face) <= width - 8
                    ? [Marks.Harmless(text ?? "")]
                    : Box.Wrap(Canvas.Fit(text!, face = face with { Size = 5.8 }, 1.7 * width), face, width - 8);
            shapes.AddRange(
                new Polyline([(left + x, Top + Row), (left + x + width, Top + Row)], Ink.Rule, 0.5),
                new Polyline([(left + x, Top + (row * Row)), (left + x, Top + ((row + 1) * Row))], Ink.Rule, 0.5)
            );
            shapes.Add(new Label(caption, (left + x + 4, Top + (row * Row) + 7.4), Caption));
            shapes.AddRange(
                lines
                    .Take(2)
                    .Select(
                        (line, i) =>
                            new Label(
                                line,
                                (left + x + 4, Top + (row * Row) + (lines.Count == 1 ? 19 : 15 + (7 * i))),
                                face
                            )
                    )
            );
        }

        var brand = new Face(Logo is null ? 8.6 : 6, Ink.Accent, IsBold: true);
        var name = Box.Wrap(
                Canvas.Fit(
                    settings.Company ?? (Logo is null ? "DesignCheck" : ""),
                    brand,
                    Logo is null ? 250 : Brand - 12
                ),
                brand,
                Brand - 12
            )
            .Take(4)
            .ToList();
        shapes.AddRange(
            name.Select(
                (line, i) =>
                    new Label(
                        line,
                        (
                            left + ((Brand - Typeface.Measure(line, brand)) / 2),
                            Top + (Logo is null ? Row + 3 + (11 * (i - ((name.Count - 1) / 2.0))) : (2 * Row) - 4)
                        ),
                        brand
                    )
            )
        );
        if (Logo is not null)
            shapes.Add(new Logo((left + 6, Top + 4), (Brand - 12, (2 * Row) - (settings.Company is null ? 8 : 16))));
        Cell(Brand, 0, Main, "PROJECT", Project);
        Cell(
            Brand,
            1,
            Main,
            "SUBJECT",
            report.Title is null ? report.Subject : $"{report.Subject} · {report.Title}",
            isBold: true
        );
        Cell(Brand + Main, 0, Side + 20, "DRAWING", report.Drawing);
        Cell(Brand + Main + Side + 20, 0, Side - 20, "REVISION", report.Revision);
        Cell(Brand + Main, 1, Side + 20, "RUN AND DATE", report.Run);
        Cell(Brand + Main + Side + 20, 1, Side - 20, "SHEET", page);
        shapes.Add(
            new Polyline(
                [
                    (left, Top),
                    (left + Drawing.Wide, Top),
                    (left + Drawing.Wide, Top + (2 * Row)),
                    (left, Top + (2 * Row)),
                    (left, Top),
                ],
                Ink.Text
            )
        );
        foreach (var (i, role) in "Prepared Checked Approved".Split(' ').Index())
        {
            var x = left + (i * 174);
            var y = Paper.Y - 42;
            shapes.AddRange(
                new Label(role, (x, y), new Face(7, Ink.Muted)),
                new Polyline([(x + 38, y + 1), (x + 162, y + 1)], Ink.Muted, 0.4)
            );
        }
        return shapes.Append(new Label(report.Footer + folio, (left, Paper.Y - 27), new Face(6, Ink.Muted)));
    }
}
