namespace DesignCheck.Tests.Support;

/// <summary>Checks the member 7 of a table of SAP2000's, as the component m.</summary>
internal static class ForcesTable
{
    private const string Header = """
        TABLE:  Element Forces - Frames
        Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3
        Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m

        """;

    public const string Bar = $$"""
        kind: member
        {{Steel}}
        section: {shape: rectangle, width: 100 mm, height: 200 mm}
        """;

    public static Ran Member(Sandbox box, string rows, string spec = Bar) =>
        box.Write("forces.csv", Header + rows)
            .Write("m.yaml", $"id: m\n{spec}\nforces: {{file: forces.csv, member: 7}}")
            .Check();
}
