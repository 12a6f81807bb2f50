using System.Runtime.InteropServices;

namespace TriPoly.Cli;

/// <summary>Turns Ctrl-C into a cancellation, for the length of one piece of work.</summary>
internal static class Interruption
{
    public static T Allow<T>(Func<CancellationToken, T> work)
    {
        using var stop = new CancellationTokenSource();
        using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
        {
            // A second Ctrl-C ends the process at once.
            context.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });
        return work(stop.Token);
    }
}
