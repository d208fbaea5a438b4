namespace DesignCheck.Cli;

internal static class Exit
{
    public const int Done = 0;
    public const int NotAccepted = 1;
    public const int Trouble = 2;

    public const string Meaning =
        "Exit codes: 0 all is well; 1 something fails, is unverified or is invalid; 2 the job could not be done.";

    public static int Of(bool isAccepted) => isAccepted ? Done : NotAccepted;
}
