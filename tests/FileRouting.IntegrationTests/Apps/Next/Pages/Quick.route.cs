public static class Quick { [ShortCircuit] public static string Get() => "quick"; }
