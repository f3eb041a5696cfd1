//! Reading integers and booleans.

routines! {
    READ_INT = console read_int()?;
    READ_BOOL = console read_bool()?;
}
