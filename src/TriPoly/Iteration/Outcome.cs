namespace TriPoly;

/// <summary>Where an ascent stopped, and why.</summary>
/// <typeparam name="TState">The method's state.</typeparam>
/// <param name="State">The last state.</param>
/// <param name="StopReason">Why it is the last.</param>
public sealed record Outcome<TState>(TState State, StopReason StopReason)
    where TState : IIterationState
{
    /// <summary>How many steps were taken.</summary>
    public int Iterations => State.Iteration;
}
