use lanscii_macro::include_lanscii;

fn main() {
    let _: String = include_lanscii!("art/characters.lsc").render().unwrap();
    let _: String = include_lanscii!("art/syntax.lsc").render().unwrap();
    let _: String = include_lanscii!("art/meaning.lsc").render().unwrap();
    let _: String = include_lanscii!("art/limit.lsc").render().unwrap();
    let _: String = include_lanscii!("art/comment.lsc").render().unwrap();
    let _: String = include_lanscii!("art/absent.lsc").render().unwrap();
    let _: String = include_lanscii!("art/notes.txt").render().unwrap();
    let _: String = include_lanscii!(art).render().unwrap();
}
