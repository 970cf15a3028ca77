namespace RmssaTools.Cmdlets;

/// <summary>
/// Makes the Deserialized.* snapshots of jobs and remoting live again. RmssaTools.Types.ps1xml registers it.
/// It also takes text, but only to say which cmdlet makes the object, since PowerShell's own error does not.
/// </summary>
public sealed class SnapshotConverter : PSTypeConverter
{
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        sourceValue.BaseObject is string || IsSnapshotOf(sourceValue, destinationType);

    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase)
    {
        if (sourceValue.BaseObject is string text)
        {
            string reader = destinationType == typeof(Network) ? "Import-SdmNetwork or New-SdmNetwork"
                : destinationType == typeof(TrafficSet) ? "Import-TrafficSet"
                : "Import-RmssaPlan";
            throw new PSInvalidCastException($"'{text}' is text, not a {destinationType.Name}. Give it to {reader}, and pass what that returns.");
        }

        var snapshot = new Snapshot(sourceValue);
        return destinationType == typeof(Network) ? snapshot.ToNetwork()
            : destinationType == typeof(TrafficSet) ? snapshot.ToTrafficSet()
            : snapshot.ToPlan();
    }

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => CanConvertFrom(PSObject.AsPSObject(sourceValue), destinationType);

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        ConvertFrom(PSObject.AsPSObject(sourceValue), destinationType, formatProvider, ignoreCase);

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    /// <summary>The object itself or the one rebuilt from its snapshot; null if it is something else.</summary>
    internal static T? As<T>(PSObject item)
        where T : class => item.BaseObject as T ?? (IsSnapshotOf(item, typeof(T)) ? LanguagePrimitives.ConvertTo<T>(item) : null);

    internal static bool IsSnapshotOf(PSObject item, Type type) => item.TypeNames.Contains($"Deserialized.{type.FullName}");
}
