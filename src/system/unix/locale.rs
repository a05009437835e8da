//! The character set of the user's locale.

use std::{env, ffi::CStr, ptr};

/// Whether to write UTF-8. That is so unless the locale is known to have another character set, and
/// `--ascii` corrects a wrong guess.
pub(crate) fn has_utf8_locale() -> bool {
    let name = ["LC_ALL", "LC_CTYPE", "LANG"]
        .into_iter()
        .filter_map(env::var_os)
        .find(|value| !value.is_empty());
    // Most containers set no locale, and yet are seen through a modern terminal.
    let Some(name) = name else { return true };
    // ssh passes on the name of a locale that this machine may lack. Then only its suffix can tell.
    let suffix = || Some(name.to_str()?.split_once('.')?.1.to_owned());
    let charset = installed_charset().or_else(suffix);
    charset.is_none_or(|charset| charset.to_lowercase().replace('-', "").contains("utf8"))
}

/// The character set of the locale that the environment names, if that locale is installed.
fn installed_charset() -> Option<String> {
    // SAFETY: The name is a C string, and a null base asks for a new locale object.
    let locale = unsafe { libc::newlocale(libc::LC_CTYPE_MASK, c"".as_ptr(), ptr::null_mut()) };
    if locale.is_null() {
        return None;
    }
    // SAFETY: The object is valid, only this thread uses it, and it is out of use before it is
    // freed. `nl_langinfo` returns a C string that is never null, and that is copied while its
    // locale lives.
    unsafe {
        let previous = libc::uselocale(locale);
        let charset = CStr::from_ptr(libc::nl_langinfo(libc::CODESET))
            .to_string_lossy()
            .into_owned();
        libc::uselocale(previous);
        libc::freelocale(locale);
        Some(charset)
    }
}
