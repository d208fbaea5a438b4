namespace DesignCheck.Tests.Validation;

public class CaseTests
{
    public static TheoryData<string, string> All()
    {
        var data = new TheoryData<string, string>();
        foreach (var (library, file) in Cases.All)
            data.Add(library, file);
        return data;
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_case_gives_what_its_source_does(string library, string file) =>
        Assert.Empty(new Cases(library, file).Faults);
}
