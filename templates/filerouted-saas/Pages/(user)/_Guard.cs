using Microsoft.AspNetCore.Authorization;

namespace FileRoutedSaas;

[Authorize]
public static class UserGuard;
