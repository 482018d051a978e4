using Demo.Client;

public static class ServerPetData
{
    public static Pet Load() => new Dog("Rex", "chip");
}
