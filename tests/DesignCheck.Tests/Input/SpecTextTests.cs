using System.Text;

namespace DesignCheck.Tests.Input;

public class SpecTextTests
{
    [Theory]
    [InlineData(1251, "Балка перекрытия")]
    [InlineData(1251, "Ось 1")]
    [InlineData(936, "主梁 B1")]
    [InlineData(936, "梁")]
    [InlineData(932, "大梁")]
    [InlineData(932, "ビーム")]
    public void Text_in_another_code_page_is_warned_of(int codePage, string title)
    {
        using var box = new Sandbox().Write(
            "a.yaml",
            CodePage(codePage).GetBytes($"{Sandbox.Point("a")}title: {title}")
        );
        Assert.Contains(
            "a.yaml:5:",
            box.Check()
                .Error.Split('\n')
                .Single(line => line.Contains("save the file as UTF-8", StringComparison.Ordinal)),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_table_and_a_list_of_waivers_in_another_code_page_are_warned_of()
    {
        using var box = new Sandbox().Write(
            "f.yaml",
            "{kind: stress_point, material: S355, stress: {sx: 1 MPa}, table: {file: t.csv}}"
        );
        box.Write("t.csv", CodePage(1251).GetBytes("id,title\na,Балка\n"));
        box.Write(
            "w.yaml",
            CodePage(1251)
                .GetBytes("waivers: [{component: a, check: c, reason: Расчёт, approved_by: b, expires: 2030-01-01}]")
        );
        var warned = box.Check().Error.Split('\n').Where(line => line.Contains("UTF-8", StringComparison.Ordinal));
        Assert.Equal(["t.csv", "w.yaml"], warned.Select(line => line.Split(':')[0]).Order());
    }

    [Theory]
    [InlineData("Größe Ø½ at 20 °C ±5°, N/mm², µm")]
    [InlineData("«Poutre à âme pleine», ligações, päällä")]
    public void Western_text_is_read_with_no_warning(string title)
    {
        foreach (var encoding in (Encoding[])[Encoding.UTF8, CodePage(1252)])
        {
            using var box = new Sandbox().Write("a.yaml", encoding.GetBytes($"{Sandbox.Point("a")}title: {title}"));
            var ran = box.Check();
            Assert.Equal((title, ""), ((string?)ran.Component("a")["title"], ran.Error));
        }
    }

    [Fact]
    public void One_stray_byte_spoils_no_other_letter()
    {
        using var box = new Sandbox().Write(
            "a.yaml",
            [.. Encoding.UTF8.GetBytes($"{Sandbox.Point("a")}title: Träger 20 "), 0xB0, (byte)'C']
        );
        Assert.Equal("Träger 20 °C", (string?)box.Check().Component("a")["title"]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF \r\n")]
    [InlineData("\0\0\0\0\0\0\0\0")]
    public void An_emptied_spec_is_invalid(string text)
    {
        using var box = new Sandbox()
            .Write("a.yaml", Sandbox.Point("a"))
            .Write("b.yaml", text)
            .Write("c.yaml", "# id: retired");
        Assert.Equal(["pass", "invalid"], box.Check().All("components").Select(each => (string?)each["status"]));
    }

    [Theory]
    [InlineData("title: !include other.yaml", "the tag '!include'")]
    [InlineData("title: !!str 12", "")]
    [InlineData("meta: {a: &a {x: 1}, b: {<<: *a, <<: *a}}", "'<<' is repeated")]
    [InlineData("# old\u2028title: hidden", "line separator")]
    public void What_yaml_readers_differ_on_is_refused(string line, string says)
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a") + line);
        var ran = box.Check();
        Assert.Equal(says.Length > 0 ? 1 : 0, ran.Exit);
        Assert.Contains(says, ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void No_name_is_suggested_once_the_diagnostics_are_full()
    {
        var log = new DesignCheck.Engine.Input.Log();
        var node = DesignCheck.Engine.Input.YamlReader.Read(new("a.yaml", "x"), log)!;
        var field = new DesignCheck.Engine.Schema.Binder(log, default).Bind(
            node,
            DesignCheck.Engine.Schema.Form.Text,
            "member"
        );
        var shown = Enumerable
            .Range(0, 1000)
            .Count(i =>
            {
                field.Error($"mistake {i}");
                return field.ShowsErrors;
            });
        Assert.Equal((99, 1000), (shown, log.Errors));
    }

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;
}
