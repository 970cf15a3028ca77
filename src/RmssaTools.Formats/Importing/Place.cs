namespace RmssaTools.Formats.Importing;

/// <summary>A place on the Earth, taken for a sphere.</summary>
internal readonly record struct Place(double Longitude, double Latitude)
{
    // The IUGG mean radius.
    private const double EarthRadiusKm = 6371.0088;

    public bool IsInDegrees => Math.Abs(Longitude) <= 180 && Math.Abs(Latitude) <= 90;

    /// <summary>From the centre of a unit sphere. Unlike longitudes, these can be averaged across the date line.</summary>
    public (double X, double Y, double Z) Direction => (
        double.CosPi(Latitude / 180) * double.CosPi(Longitude / 180),
        double.CosPi(Latitude / 180) * double.SinPi(Longitude / 180),
        double.SinPi(Latitude / 180));

    public static Place Towards((double X, double Y, double Z) direction) =>
        new(180 * double.Atan2Pi(direction.Y, direction.X), 180 * double.Atan2Pi(direction.Z, double.Hypot(direction.X, direction.Y)));

    /// <summary>The great-circle distance, by the haversine formula.</summary>
    public double KmTo(Place other)
    {
        double cosines = double.CosPi(Latitude / 180) * double.CosPi(other.Latitude / 180);
        double haversine = Haversine(other.Latitude - Latitude) + (cosines * Haversine(other.Longitude - Longitude));
        return 2 * EarthRadiusKm * Math.Asin(Math.Sqrt(Math.Min(1, haversine)));

        static double Haversine(double degrees) => Math.Pow(double.SinPi(degrees / 360), 2);
    }
}
