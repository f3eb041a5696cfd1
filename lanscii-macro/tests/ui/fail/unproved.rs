use lanscii_macro::{lanscii, lanscii_str};

const CLASH: &str = lanscii_str! { #![deny(unproved, warnings)] write <"ab"> & </> };

fn main() {
    let name = "José";
    let _ = lanscii! { #![deny(unproved)] use @name; write frame(name) & <"------"> };
    let _ = lanscii! { #![deny(unproved)] use @name; write frame(name) & tile(<->, width(name) + 2, 1) };
    let _ = lanscii! { use @name; write tile(<->, name.width, 1) };
    let _ = lanscii! { #![deny(proved)] write # };
}

fn in_the_readme(name: &str) {
    let _ = lanscii! {
        #![deny(unproved)]
        use @name;
        %w | w = max(width(name), 15);
        write frame(center(<"¡Hola!">, w) & tile(<"·─">, w, 1) & name, <"╭─╮\n│ │\n╰─╯">)
    };
}
