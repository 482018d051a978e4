using System.ComponentModel;

namespace FileRouting.Generated;

/// <summary>
/// Generated code passes a call of <c>Load</c> to one of these in a method that never runs,
/// so that a wrong return type is a compiler error at the user's own line.
/// </summary>
/// <typeparam name="T">The type of <c>Data</c>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class LoaderCheck<T>
{
    private LoaderCheck() { }

    /// <summary>Accepts a synchronous loader.</summary>
    public abstract void LoadMustReturnData(T data);

    /// <summary>Accepts a synchronous loader of a value type.</summary>
    public abstract void LoadMustReturnData<TData>(TData? data)
        where TData : struct, T;

    /// <summary>Accepts a task.</summary>
    public abstract void LoadMustReturnData<TData>(Task<TData> data)
        where TData : T;

    /// <summary>Accepts a task of a value type.</summary>
    public abstract void LoadMustReturnData<TData>(Task<TData?> data)
        where TData : struct, T;

    /// <summary>Accepts a value task.</summary>
    public abstract void LoadMustReturnData<TData>(ValueTask<TData> data)
        where TData : T;

    /// <summary>Accepts a value task of a value type.</summary>
    public abstract void LoadMustReturnData<TData>(ValueTask<TData?> data)
        where TData : struct, T;
}
