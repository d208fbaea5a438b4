using System.Runtime.Intrinsics;

namespace DesignCheck.Formulas.Compiling;

/// <summary>A formula that is evaluated for several sets of values at once, each in a lane of a vector.</summary>
internal delegate Vector512<double> LaneCode(LaneScope scope);

/// <summary>The values that a <see cref="LaneCode"/> can reach. A value that is missing is NaN.</summary>
internal abstract class LaneScope
{
    public const int Width = 8;

    private readonly OneLane oneLane;

    protected LaneScope() => oneLane = new OneLane(this);

    /// <summary>How many lanes are in use. The rest repeat the first.</summary>
    public int Count { get; protected set; }

    /// <summary>Whether a value that may differ between the lanes has been read since this was cleared.</summary>
    protected bool Varies { get; set; }

    public abstract Vector512<double> Load(int slot);

    /// <summary>1 or 0.</summary>
    public abstract Vector512<double> IsGiven(int slot);

    /// <summary>Runs ordinary code in each lane in turn.</summary>
    public Vector512<double> OneByOne(Code code)
    {
        var before = Varies;
        Varies = false;
        Span<double> values = stackalloc double[Width];
        values.Fill(oneLane.Run(code, 0));
        for (var lane = 1; Varies && lane < Count; lane++)
            values[lane] = oneLane.Run(code, lane);
        Varies |= before;
        return Vector512.Create<double>(values);
    }

    private sealed class OneLane(LaneScope lanes) : FormulaScope
    {
        private int lane;

        /// <summary>NaN after a fault. A step that the code reads may need this scope too, so its state is put back.</summary>
        public double Run(Code code, int next)
        {
            var outerLane = lane;
            var outerFault = Fault;
            lane = next;
            Fault = null;
            var value = code(this);
            var hasFault = Fault is not null;
            lane = outerLane;
            Fault = outerFault;
            return hasFault ? double.NaN : value;
        }

        public override double Load(int slot)
        {
            var value = lanes.Load(slot)[lane];
            return double.IsNaN(value) ? Fail("a value is missing") : value;
        }

        public override bool IsGiven(int slot) => lanes.IsGiven(slot)[lane] == 1;
    }
}
