namespace RmssaTools.Cmdlets;

/// <summary>Turns the faults that a user can act on into error records with stable ids.</summary>
internal static class ErrorRecords
{
    /// <summary>Null for anything else, such as PowerShell's own flow control, which must pass through.</summary>
    public static ErrorRecord? Of(Exception exception, object? target) => exception switch
    {
        RmssaException fault => Of(fault, target),
        FileNotFoundException or DirectoryNotFoundException => new(exception, ErrorIds.PathNotFound, ErrorCategory.ObjectNotFound, target),
        UnauthorizedAccessException => new(exception, ErrorIds.FileAccess, ErrorCategory.PermissionDenied, target),
        IOException => new(exception, ErrorIds.FileAccess, ErrorCategory.ResourceUnavailable, target),
        _ when exception.GetBaseException() is OutOfMemoryException =>
            Of(new RmssaException(ErrorIds.LimitExceeded, $"There is not enough memory{(target is string file ? $" for '{file}'" : "")}.", exception), target),
        _ => null,
    };

    public static ErrorRecord Of(RmssaException fault, object? target) => new(fault, fault.ErrorId, CategoryOf(fault.ErrorId), target);

    private static ErrorCategory CategoryOf(string errorId) => errorId switch
    {
        ErrorIds.InvalidOption or ErrorIds.InvalidGranularity or ErrorIds.InvalidPath => ErrorCategory.InvalidArgument,
        ErrorIds.NotSupported => ErrorCategory.NotImplemented,
        ErrorIds.LimitExceeded or ErrorIds.ModelTooLarge => ErrorCategory.LimitsExceeded,
        ErrorIds.Infeasible or ErrorIds.SolverFault => ErrorCategory.InvalidResult,
        ErrorIds.NoPlanInTime => ErrorCategory.OperationTimeout,
        ErrorIds.PathNotFound => ErrorCategory.ObjectNotFound,
        ErrorIds.FileExists => ErrorCategory.ResourceExists,
        _ => ErrorCategory.InvalidData,
    };
}
