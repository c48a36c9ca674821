//! What the debugger shows of variables.

use libtest_mimic::Trial;

use super::client::{Client, program, variables};

pub fn trials() -> Vec<Trial> {
    crate::trials![
        the_smallest_changed_parts_are_marked,
        values_outlive_their_last_use_and_constants_are_shown,
        only_what_is_in_scope_is_shown,
        big_and_deep_values_are_abridged,
    ]
}

/// The variables after each step, from the first line on.
fn after_steps<const COUNT: usize>(text: &str) -> [String; COUNT] {
    let (mut client, _) = Client::debug(text, &[1]);
    [(); COUNT].map(|()| variables(&client.go("over")))
}

fn the_smallest_changed_parts_are_marked() {
    let matrix = program(&["m tamsayı[2][2] olsun.", "m[2][1] <- 5.", "m[1] <- m[2]."]);
    assert_eq!(after_steps(&matrix), ["m=((? ?) (? ?))*", "m=((? ?) (5* ?))", "m=((5* ?) (5 ?))"]);
    let record = program(&["k kayıt {yazı ad, gerçel boy} olsun.", "ad @ k <- \"Su\".", "ad @ k[2] <- 'ü'."]);
    assert_eq!(after_steps(&record), ["k={ad=\"\" boy=?}*", "k={ad=\"Su\"* boy=?}", "k={ad=\"Sü\"* boy=?}"]);
    let list = program(&["l liste olsun.", "l <- [1.5].", "l <- 'a' : l.", "l <- l + [doğru].", "l <- gerisi(l)."]);
    assert_eq!(after_steps(&list), ["l=[]*", "l=[1.5*]", "l=['a'* 1.5]", "l=['a' 1.5 doğru*]", "l=[1.5 doğru]*"]);
}

fn values_outlive_their_last_use_and_constants_are_shown() {
    let lines = ["a, b liste olsun.", "a <- [sınır].", "b <- a + [2].", "sabit yazı s = \"x\" olsun."];
    let (_client, pause) = Client::debug(&format!("sabit tamsayı sınır = 9 olsun. {}", program(&lines)), &[5]);
    assert_eq!(variables(&pause), "a=[9] b=[9 2] s=\"x\"* sınır=9");
    assert_eq!(pause["frames"][0]["variables"][2]["type"], "yazı");
}

fn only_what_is_in_scope_is_shown() {
    let lines = ["x tamsayı olsun.", "{ x, y yazı olsun.", "y <- x. }", "1 ile 1 arasındaki i için", "x <- i."];
    assert_eq!(after_steps(&program(&lines)), ["x=?*", "x=\"\"* y=\"\"*", "x=?", "x=? i=1*", "x=1* i=1", "x=1"]);
}

fn big_and_deep_values_are_abridged() {
    let text = program(&[
        "uzun, derin, geniş liste olsun. s yazı olsun. m tamsayı[1000][1000] olsun.",
        "1 ile 3000 arasındaki i için { uzun <- i : uzun. derin <- [derin]. s <- s + 'a'. }",
        "1 ile 60 arasındaki i için geniş <- [geniş, geniş].",
    ]);
    let (_client, pause) = Client::debug(&text, &[4]);
    let shown = variables(&pause);
    let cut = format!("s=\"{}…\"", "a".repeat(200));
    for part in ["uzun=[3000 2999 ", " 2901 +2900]", "derin=[[[[[[[[[+1]]]]]]]]]", &cut, "? +968) +975)"] {
        assert!(shown.contains(part), "{part}: {shown}");
    }
    assert!(pause.to_string().len() < 100_000);
}
