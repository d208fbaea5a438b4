using DesignCheck.Engine;

namespace DesignCheck.Storage.Model;

/// <summary>How many components of a run have each status.</summary>
internal sealed record StatusCounts(long Pass, long Waived, long Unverified, long Fail, long Invalid)
{
    public long Total => Pass + Waived + Unverified + Fail + Invalid;

    public long this[Status status] =>
        status switch
        {
            Status.Pass => Pass,
            Status.Waived => Waived,
            Status.Unverified => Unverified,
            Status.Fail => Fail,
            _ => Invalid,
        };

    public static StatusCounts Of(Func<Status, long> count) =>
        new(
            count(Status.Pass),
            count(Status.Waived),
            count(Status.Unverified),
            count(Status.Fail),
            count(Status.Invalid)
        );
}
