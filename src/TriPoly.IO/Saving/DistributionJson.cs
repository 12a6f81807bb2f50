using System.Text.Json;

namespace TriPoly.IO;

/// <summary>A distribution as its family and parameters. A new family needs one line in <see cref="Read"/>.</summary>
internal static class DistributionJson
{
    public static void Write(Utf8JsonWriter json, BoundedDistribution distribution)
    {
        json.WriteStartObject("distribution");
        json.WriteString("family", distribution.Family);
        if (distribution is PolygonalDistribution polygon)
        {
            json.Number("lower", polygon.Lower);
            json.Number("upper", polygon.Upper);
            json.Objects("components", polygon.Components, component =>
            {
                json.Number("weight", component.Weight);
                json.Number("mode", component.Mode);
            });
        }
        else
        {
            foreach (Parameter parameter in distribution.Parameters)
            {
                json.Number(parameter.Name, parameter.Value);
            }
        }

        json.WriteEndObject();
    }

    public static BoundedDistribution Read(JsonField field)
    {
        double Get(string name) => field[name].Number();
        return field["family"].Text() switch
        {
            "triangular" => new TriangularDistribution(Get("lower"), Get("mode"), Get("upper")),
            "trapezoidal" => new TrapezoidalDistribution(Get("lower"), Get("plateauStart"), Get("plateauEnd"), Get("upper")),
            "two-sided-power" => new TwoSidedPowerDistribution(Get("lower"), Get("mode"), Get("upper"), Get("power")),
            "polygonal" => new PolygonalDistribution(
                new Support(Get("lower"), Get("upper")), field.List("components", item => new Component(item["weight"].Number(), item["mode"].Number()))),
            _ => throw field["family"].Expected("a family that this TriPoly knows"),
        };
    }
}
