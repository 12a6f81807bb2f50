namespace TriPoly.Studies;

/// <summary>Where a method begins.</summary>
public enum StudyStart
{
    /// <summary>Nowhere: the method is exact.</summary>
    None,

    /// <summary>The moment estimate of a triangle's mode, 3x̄ − 1.</summary>
    Moments,

    /// <summary>The mixture that the sample was drawn from. Only a simulation knows it.</summary>
    Truth,

    /// <summary>The best of ten random labellings, as in section 4.1 of the paper.</summary>
    Labelling,
}
