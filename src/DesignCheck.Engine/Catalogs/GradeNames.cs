using System.Text.RegularExpressions;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Finds the built-in grade that a name on a drawing or a certificate stands for. It never gives a stronger one.</summary>
internal static partial class GradeNames
{
    /// <summary>Material numbers of EN 10027-2, and trade names.</summary>
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["1.0038"] = "S235",
        ["1.0044"] = "S275",
        ["1.0045"] = "S355",
        ["1.0577"] = "S355",
        ["1.0503"] = "C45",
        ["1.7225"] = "42CrMo4",
        ["1.6582"] = "34CrNiMo6",
        ["C45N"] = "C45",
        ["42CRMO4QT"] = "42CrMo4",
        ["34CRNIMO6QT"] = "34CrNiMo6",
        ["X5CRNI1810"] = "1.4301",
        ["X5CRNIMO17122"] = "1.4401",
        ["X2CRNIMO17122"] = "1.4404",
        ["316TI"] = "1.4571",
        ["A36M"] = "A36",
        ["2205"] = "Duplex 2205",
        ["A99250"] = "A992",
    };

    private static readonly Lazy<Dictionary<string, string>> BuiltIn = new(() =>
        BuiltInCatalogs.Materials.Value.ToDictionary(entry => Core(Catalog.Plain(entry.Name)), entry => entry.Name)
    );

    /// <param name="plain">In upper case, without spaces.</param>
    public static string? Find(string plain)
    {
        var structural = StructuralSteel().Match(plain);
        var core = structural.Success ? structural.Groups["grade"].Value : Core(plain);
        return Synonyms.GetValueOrDefault(core) ?? BuiltIn.Value.GetValueOrDefault(core);
    }

    /// <summary>The name without the body that issued it, the word "grade", and punctuation.</summary>
    private static string Core(string plain)
    {
        var name = Issuer().Replace(plain, "");
        name = AsmePrefix().Replace(name, "A");
        name = StainlessStandard().Replace(name, "");
        return Filler().Replace(name, "");
    }

    /// <summary>
    /// Toughness classes and delivery conditions of EN 10025-2, which share their strengths. The fine-grain S355N,
    /// S420N and their L classes (part 3) are as strong. The M, MC and Q steels, and S275N, have other strengths.
    /// </summary>
    [GeneratedRegex(
        @"^(?:EN10025(?:-[23])?[-:]?)?(?:(?<grade>S(?:235|275|355|460))-?(?:J[R0O2]|K2)(?:G[234])?H?(?:\+(?:N|AR|M))?|(?<grade>S(?:355|420))NL?)$"
    )]
    private static partial Regex StructuralSteel();

    [GeneratedRegex(@"^(?:ASTM|ASME|AISI|SAE|EN-?AW|EN|AW|AA|AL|SUS|SS|TYPE|TP)-?")]
    private static partial Regex Issuer();

    /// <summary>ASME II-A adopts ASTM's A516 as SA-516.</summary>
    [GeneratedRegex(@"^SA(?=-?[0-9])")]
    private static partial Regex AsmePrefix();

    [GeneratedRegex(@"^A-?240-?(?:TYPE|TP|GRADE|GR\.?)?")]
    private static partial Regex StainlessStandard();

    [GeneratedRegex(@"/S?A-?[0-9]+M|(?<=[0-9][-,]?)(?:GRADE|GR\.?)|[-–,+_]")]
    private static partial Regex Filler();
}
