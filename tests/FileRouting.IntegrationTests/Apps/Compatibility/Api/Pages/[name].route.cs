public static class Hello
{
    public static string Get(string name) => "hello " + name;
}
