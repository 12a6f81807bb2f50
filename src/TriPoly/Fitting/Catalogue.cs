namespace TriPoly;

/// <summary>The one place where each <see cref="Model"/> meets its description.</summary>
internal static class Catalogue
{
    /// <summary>The model that people know best, which a comparison keeps unless another is plainly better.</summary>
    public const Model Plainest = Model.Triangular;

    private const string AutoName = "auto";

    private static readonly Entry[] Entries =
    [
        new(Model.Triangular, new TriangularModel()),
        new(Model.Polygonal, new PolygonalModel()),
        new(Model.Concave, new ConcaveModel()),
        new(Model.Trapezoidal, new TrapezoidalModel()),
        new(Model.TwoSidedPower, new TwoSidedPowerModel()),
        new(Model.Pert, new PertModel()),
        new(Model.PiecewiseLinear, new PiecewiseLinearModel()),
    ];

    /// <summary>
    /// What <see cref="Model.Auto"/> chooses from, simplest first. Programs read its output, so the list never grows.
    /// </summary>
    public static Model[] AutoModels => [Model.Triangular, Model.Trapezoidal, Model.TwoSidedPower, Model.Polygonal];

    /// <summary>Every model but <see cref="Model.Auto"/>.</summary>
    public static IEnumerable<Model> Models => Entries.Select(entry => entry.Model);

    /// <summary>
    /// The first model of each family. A later one, such as the concave, only frees what the first already chooses.
    /// </summary>
    public static IEnumerable<Model> Families =>
        Entries.DistinctBy(entry => entry.Description.Family).Select(entry => entry.Model);

    /// <exception cref="InvalidOperationException">
    /// The model is <see cref="Model.Auto"/>, or was never registered here.
    /// </exception>
    public static ModelDescription Describe(Model model) =>
        Array.Find(Entries, entry => entry.Model == model)?.Description
        ?? throw new InvalidOperationException($"The model {model} has no description in the catalogue.");

    public static string NameOf(Model model) => model == Model.Auto ? AutoName : Describe(model).Name;

    public static bool TakesComponents(Model model) => model != Model.Auto && Describe(model) is SizedModel;

    public static bool TakesKnots(Model model) => model != Model.Auto && Describe(model).TakesKnots;

    /// <summary>The family with this name, or null.</summary>
    public static FamilyDescription? FamilyNamed(string name) =>
        Entries.Select(entry => entry.Description.Family)
            .SelectMany(family => new[] { family, family.OnLogScale })
            .FirstOrDefault(family => family.Name == name);

    /// <summary>The form in which a distribution that belongs to no model is saved and exported.</summary>
    /// <exception cref="ArgumentException">Doubles cannot hold it.</exception>
    public static BoundedDistribution SplineThrough(IReadOnlyList<CdfPoint> points) => CdfSpline.Through(points);

    private sealed record Entry(Model Model, ModelDescription Description);
}
