using Demo.Client;

public static class StoreData
{
    public static Shelf? Load(string store) => store == "shut" ? null : new(Journal.Add("store " + store), "");
}
