namespace TriPoly.IO;

/// <summary>The array that holds the fits of groups: for each group its name, and a whole fit or the reason for none.</summary>
internal static class SavedGroups
{
    public const string NameField = "group";
    public const string FaultField = "error";
    public const string ConstantField = "constant";
    public const string ChooseOne = "Choose one.";

    /// <summary>The one fit that is asked for.</summary>
    /// <param name="root">A saved file of either kind.</param>
    /// <param name="group">The group's name, or null for a file that holds one fit.</param>
    public static JsonField Choose(JsonField root, string? group)
    {
        JsonField item = Named(root, group);
        return group is not null && FaultOf(item) is { } fault ? throw new InvalidDataException(fault) : item;
    }

    /// <summary>The group that is asked for, or else all that the file holds. A group that was not fitted is no error.</summary>
    public static List<SavedGroup> Read(JsonField root, string? group, Func<JsonField, SavedItem> read)
    {
        if (!HoldsGroups(root))
        {
            return [new SavedGroup(Name: null, read(Named(root, group)))];
        }

        IEnumerable<JsonField> items = group is null ? root.Items() : [Named(root, group)];
        return [.. items.Select(ReadGroup)];

        SavedGroup ReadGroup(JsonField item) => FaultOf(item) is { } fault
            ? new(NameOf(item), Item: null) { Fault = fault, Constant = item.Optional(ConstantField)?.Number() }
            : new(NameOf(item), read(item));
    }

    private static string? FaultOf(JsonField item) =>
        item.Optional(FaultField) is { } fault ? $"Group {UserText.Quote(NameOf(item))} was not fitted. {fault.Text()}" : null;

    private static JsonField Named(JsonField root, string? group)
    {
        if (!HoldsGroups(root))
        {
            return group is null
                ? root
                : throw new InvalidDataException("This file holds one fit, and no groups. Give no group's name.");
        }

        JsonField[] items = [.. root.Items()];
        if (group is null)
        {
            throw new InvalidDataException($"This file holds a fit for each of these groups: {Names(items)}. {ChooseOne}");
        }

        return Find(items, group)
            ?? throw new InvalidDataException($"There is no group {UserText.Quote(group)}. The groups are {Names(items)}.");
    }

    private static bool HoldsGroups(JsonField root) =>
        root.IsArray && root.Items().FirstOrDefault() is { IsObject: true } first && first.Has(NameField);

    /// <summary>The name as it is written or, if only one comes near, apart from case, spacing and encoding.</summary>
    private static JsonField? Find(JsonField[] items, string group) =>
        Array.Find(items, item => NameOf(item) == group)
            ?? (Array.FindAll(items, item => UserText.SameName(NameOf(item), group)) is [var only] ? only : null);

    private static string NameOf(JsonField item) => item[NameField].Text();

    private static string Names(JsonField[] items) => UserText.List(Array.ConvertAll(items, item => UserText.Quote(NameOf(item))));
}
