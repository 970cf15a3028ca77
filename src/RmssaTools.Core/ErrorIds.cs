namespace RmssaTools;

/// <summary>Scripts match on these, so none is ever renamed.</summary>
internal static class ErrorIds
{
    public const string InvalidNetwork = nameof(InvalidNetwork);
    public const string InvalidLink = nameof(InvalidLink);
    public const string InvalidGranularity = nameof(InvalidGranularity);
    public const string InvalidModulation = nameof(InvalidModulation);

    public const string InvalidRequest = nameof(InvalidRequest);
    public const string UnknownNode = nameof(UnknownNode);
    public const string DuplicateId = nameof(DuplicateId);
    public const string UnknownId = nameof(UnknownId);
    public const string NetworkMismatch = nameof(NetworkMismatch);

    public const string InvalidExisting = nameof(InvalidExisting);
    public const string InvalidOption = nameof(InvalidOption);
    public const string NotSupported = nameof(NotSupported);
    public const string LimitExceeded = nameof(LimitExceeded);
    public const string ModelTooLarge = nameof(ModelTooLarge);

    public const string InvalidPlan = nameof(InvalidPlan);
    public const string InvalidFile = nameof(InvalidFile);
    public const string UnknownKey = nameof(UnknownKey);
    public const string UnsupportedVersion = nameof(UnsupportedVersion);
    public const string MissingLength = nameof(MissingLength);

    public const string PathNotFound = nameof(PathNotFound);
    public const string InvalidPath = nameof(InvalidPath);
    public const string FileExists = nameof(FileExists);
    public const string FileAccess = nameof(FileAccess);

    public const string Infeasible = nameof(Infeasible);
    public const string NoPlanInTime = nameof(NoPlanInTime);
    public const string NativeLibrary = nameof(NativeLibrary);

    /// <summary>The solver contradicted itself or the checker. No plan is emitted.</summary>
    public const string SolverFault = nameof(SolverFault);
}
