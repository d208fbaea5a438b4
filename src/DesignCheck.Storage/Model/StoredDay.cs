using System.Globalization;

namespace DesignCheck.Storage.Model;

/// <summary>A day as the tables hold it: 2027-06-30.</summary>
internal static class StoredDay
{
    public static string Write(DateOnly day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static DateOnly Read(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);
}
