//! Constants.

use proc_macro2::Literal;
use quote::quote;

use super::code::Code;
use super::function::Writer;
use crate::ir::Value;

impl Writer<'_> {
    pub fn constant(&self, value: &Value) -> Code {
        match value {
            Value::Unset => Code::tight(quote!(None)),
            #[cfg(feature = "dibujar")]
            Value::Decimal(value) => {
                let value = value.normalize();
                let (digits, scale) = (
                    Literal::i128_unsuffixed(value.mantissa()),
                    Literal::u32_unsuffixed(value.scale()),
                );
                Code::tight(match i64::try_from(value.mantissa()) {
                    Ok(_) => quote!(Decimal::new(#digits, #scale)),
                    Err(_) => quote!(Decimal::from_i128_with_scale(#digits, #scale)),
                })
            }
            #[cfg(feature = "dibujar")]
            Value::Color(color) => {
                use lanscii_runtime::support::Color;
                macro_rules! by_name {
                    ($($name:ident)*) => {
                        match *color {
                            $(Color::$name => quote!(Color::$name),)*
                            _ => {
                                let rgb: Literal = format!("{:#08x}", color.to_rgb()).parse().expect("it is a number");
                                quote!(Color::rgb(#rgb))
                            }
                        }
                    };
                }
                Code::tight(by_name!(BLACK BLUE GREEN SKY_BLUE RED PINK YELLOW WHITE))
            }
            // Any other comes from a file.
            #[cfg(feature = "dibujar")]
            Value::Texture(_) => Code::tight(quote!(Texture::default())),
            #[cfg(feature = "dibujar")]
            Value::Array(_) => unreachable!("no constant is an array"),
            #[cfg(feature = "translate")]
            Value::Deferred(_) => unreachable!("no constant is deferred"),
            Value::Char(value) => Code::tight(value),
            // Clippy looks for famous numbers even in the code of a macro.
            Value::Real(value) if self.target.embedded => {
                let bits = value.to_bits();
                Code::tight(quote!(::std::primitive::f64::from_bits(#bits)))
            }
            Value::Real(value) => {
                let magnitude = format!("{:?}", value.abs()).parse().expect("reals are finite");
                Code::signed(value.is_sign_negative(), magnitude)
            }
            Value::Int(value) => Code::int(*value),
            Value::Bool(value) => Code::tight(value),
            Value::Canvas(canvas) => self.canvas_constant(canvas),
            #[cfg(feature = "setlan")]
            Value::Set(set) if set.size() == 0 => Code::tight(quote!(Set::new())),
            #[cfg(feature = "setlan")]
            Value::Set(set) => {
                let elements = set.iter().map(Code::int);
                Code::tight(quote!(Set::of(&[#(#elements),*])))
            }
            #[cfg(feature = "__print")]
            Value::Text(text) => match &**text {
                "" => Code::tight(quote!(Text::new())),
                text => Code::tight(quote!(Text::from(#text))),
            },
        }
    }

    /// A constant in the form that takes least to make.
    pub fn lightest(&self, value: &Value) -> Code {
        match value.as_text() {
            Some(text) => Code::tight(text),
            None => value.as_cell().map_or_else(|| self.constant(value), super::canvas::cell),
        }
    }
}
