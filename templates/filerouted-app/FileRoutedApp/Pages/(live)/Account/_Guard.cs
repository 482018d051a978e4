using Microsoft.AspNetCore.Authorization;

namespace FileRoutedApp;

// This covers every page, form and endpoint under /account. For a rule of your own, add a Check method.
[Authorize]
public static class AccountGuard;
