//! One error that names a missing feature, in place of many about what that feature has.
//!
//! Each macro takes the feature's name, the code that needs it, and a stand-in for that code.

#[doc(hidden)]
#[macro_export]
macro_rules! __has_feature {
    ($feature:literal { $($code:tt)* } else { $($stand_in:tt)* }) => { $($code)* };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __lacks_feature {
    ($feature:literal { $($code:tt)* } else { $($stand_in:tt)* }) => {
        ::core::compile_error!(::core::concat!(
            "this program needs the `", $feature, "` feature of `lanscii-runtime`: add it in Cargo.toml"
        ));
        $($stand_in)*
    };
}

macro_rules! features {
    ($($name:ident $feature:literal)*) => {$(
        #[cfg(feature = $feature)]
        pub use __has_feature as $name;
        #[cfg(not(feature = $feature))]
        pub use __lacks_feature as $name;
    )*};
}

features! {
    array "array" color "color" decimal "decimal" files "files" media "media" print "print"
    real "real" recursion "recursion" set "set" system "system" text "text"
}
