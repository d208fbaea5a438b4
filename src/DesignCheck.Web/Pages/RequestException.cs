namespace DesignCheck.Web.Pages;

/// <summary>A request that names nothing (404), or that is malformed (400).</summary>
internal sealed class RequestException(int status, string message) : Exception(message)
{
    public int Status => status;
}
