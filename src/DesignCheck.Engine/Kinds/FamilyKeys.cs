using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Kinds;

/// <summary>The keys that make a spec a family, with a component for each row of a table.</summary>
internal static class FamilyKeys
{
    public static readonly Key File = Key.Text("file", "delimited text or an xlsx workbook, relative to the spec")
        .Required();
    public static readonly Key Sheet = Key.Text("sheet", "the workbook's sheet");
    public static readonly Key Id = Key.Text("id", "the column that names each row's component; by default id");
    public static readonly Key Ignore = new("ignore", new ListForm(Form.Text), "columns that set no parameter");

    public static readonly Key Table = Key.Map(
        "table",
        "makes a component of each row; a column sets the parameter of its name",
        File,
        Sheet,
        Id,
        Ignore
    );
}
