using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace TriPoly;

/// <summary>Lets FsCheck draw without printing.</summary>
internal sealed class QuietRunner : IRunner
{
    /// <summary>The second half of FsCheck's seed, which may be any odd number.</summary>
    private const ulong Gamma = 214_749;

    /// <summary>The cases of one FsCheck run, whose sizes grow as it goes.</summary>
    public static List<T> Draw<T>(Arbitrary<T> cases, LawSettings settings)
    {
        List<T> drawn = [];
        Config config = Config.Quick
            .WithMaxTest(settings.Cases)
            .WithReplay(unchecked((ulong)settings.Seed), Gamma)
            .WithRunner(new QuietRunner());
        Prop.ForAll(cases, (Action<T>)drawn.Add).Check(config);
        return drawn;
    }

    public void OnStartFixture(Type value)
    {
    }

    public void OnArguments(
        int ntest, FSharpList<object> args, FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> every)
    {
    }

    public void OnShrink(FSharpList<object> args, FSharpFunc<FSharpList<object>, string> everyShrink)
    {
    }

    public void OnFinished(string name, TestResult result)
    {
    }
}
