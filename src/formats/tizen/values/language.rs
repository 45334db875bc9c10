//! `xml:lang`: a language and a country, as in `en-us`.

use super::{is_name, usual};
use crate::formats::tizen::rules::*;
use crate::rng::Rng;
use crate::schema::value::{Value, text};

/// ISO 639-1.
static LANGUAGES: Codes = Codes::new(
    "aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv \
     cy da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr \
     ht hu hy hz ia id ie ig ii ik io is it iu ja jv ka kg ki kj kk kl km kn ko kr ks ku kv kw \
     ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl nn no nr nv \
     ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so sq sr \
     ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi \
     yo za zh zu",
);

/// ISO 3166-1 alpha-2.
static COUNTRIES: Codes = Codes::new(
    "ad ae af ag ai al am ao aq ar as at au aw ax az ba bb bd be bf bg bh bi bj bl bm bn bo bq \
     br bs bt bv bw by bz ca cc cd cf cg ch ci ck cl cm cn co cr cu cv cw cx cy cz de dj dk dm \
     do dz ec ee eg eh er es et fi fj fk fm fo fr ga gb gd ge gf gg gh gi gl gm gn gp gq gr gs \
     gt gu gw gy hk hm hn hr ht hu id ie il im in io iq ir is it je jm jo jp ke kg kh ki km kn \
     kp kr kw ky kz la lb lc li lk lr ls lt lu lv ly ma mc md me mf mg mh mk ml mm mn mo mp mq \
     mr ms mt mu mv mw mx my mz na nc ne nf ng ni nl no np nr nu nz om pa pe pf pg ph pk pl pm \
     pn pr ps pt pw py qa re ro rs ru rw sa sb sc sd se sg sh si sj sk sl sm sn so sr ss st sv \
     sx sy sz tc td tf tg th tj tk tl tm tn to tr tt tv tw tz ua ug um us uy uz va vc ve vg vi \
     vn vu wf ws ye yt za zm zw",
);

pub fn language() -> Value {
    const EXPECTED: &str = "expected a language and a country in lower case, such as `en-us`";
    text()
        .satisfying(
            is_name,
            EXPECTED,
            &["", "1033", "en us", "en/us"],
            &LANGUAGE_NAME,
        )
        .satisfying(
            |text| split(text).is_some(),
            EXPECTED,
            &["en", "en-GB", "en_us", "fil-ph", "en-usa"],
            &LANGUAGE_SYNTAX,
        )
        .fixed_by(|text| Some(text.to_ascii_lowercase().replace('_', "-")))
        .satisfying(
            |text| split(text).is_none_or(|(language, _)| LANGUAGES.contains(language)),
            "expected an ISO 639-1 language before the hyphen, such as `ja` in `ja-jp`",
            &["jp-jp", "cn-cn", "zz-us"],
            &LANGUAGE_CODE,
        )
        .satisfying(
            |text| split(text).is_none_or(|(_, country)| COUNTRIES.contains(country)),
            "expected an ISO 3166-1 country after the hyphen, such as `gb` in `en-gb`",
            &["en-uk", "en-en", "ko-ko"],
            &LANGUAGE_CODE,
        )
        .sampled_by(|rng| format!("{}-{}", LANGUAGES.sample(rng), COUNTRIES.sample(rng)))
        .usually(usual::LANGUAGES)
}

/// Two lower-case ASCII letters.
type Code = [u8; 2];

fn split(text: &str) -> Option<(Code, Code)> {
    let &[a, b, b'-', c, d] = text.as_bytes() else {
        return None;
    };
    let is_lower_case = [a, b, c, d].iter().all(u8::is_ascii_lowercase);
    is_lower_case.then_some(([a, b], [c, d]))
}

/// A set of codes with constant-time look-up, since a manifest can have a hundred translations.
struct Codes {
    /// Each code but the last is followed by one space.
    list: &'static str,
    is_listed: [bool; 26 * 26],
}

impl Codes {
    const fn new(list: &'static str) -> Self {
        let mut is_listed = [false; 26 * 26];
        let (bytes, mut start) = (list.as_bytes(), 0);
        while start < bytes.len() {
            is_listed[Self::index([bytes[start], bytes[start + 1]])] = true;
            start += 3;
        }
        Self { list, is_listed }
    }

    const fn index([first, second]: Code) -> usize {
        (first - b'a') as usize * 26 + (second - b'a') as usize
    }

    fn contains(&self, code: Code) -> bool {
        self.is_listed[Self::index(code)]
    }

    fn sample(&self, rng: &mut Rng) -> &'static str {
        let start = 3 * rng.below(self.list.len().div_ceil(3));
        &self.list[start..start + 2]
    }
}
