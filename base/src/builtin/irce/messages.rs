//! What can go wrong while an IRCE program runs.

use crate::message::Bilingual;

crate::catalogue! {
    pub enum IrceFault {
        H820 BadCoordinate { written: String, axis: &'static str, most: i64 }
            tr "`{written}` geçerli bir `{axis}` değeri değil."
                "Derece, dakika ve saniyeyi `32 44 12` ya da `\"32°44'12\"\"` biçiminde yaz. Dakika ve saniye en çok \
                 59, tamamı en çok {most} derece olabilir."
            en "`{written}` is not a valid `{axis}`."
                "Write degrees, minutes and seconds as `32 44 12` or `\"32°44'12\"\"`. Minutes and seconds go up to \
                 59, and the whole up to {most} degrees.";
        H821 DivisionByZero
            tr "Buradaki bölen sıfır; bir sayı sıfıra bölünemez." "Bölmeden önce böleni `IF` ile denetleyebilirsin."
            en "This divisor is zero, and no number can be divided by zero." "You can check it with `IF` first.";
        H822 MissingResult { name: String }
            tr "`{name}` fonksiyonu bir değer döndürmeden sonuna geldi."
                "Fonksiyondaki her yolun `RETURN` ile bittiğinden emin ol."
            en "The function `{name}` reached its end without returning a value."
                "Make sure that every path through it ends in `RETURN`.";
        H830 NoMap
            tr "Bu fonksiyon için bir harita gerekiyor, ama harita verilmemiş."
                "`IRCE_MAP` ortam değişkenine bir GeoJSON dosyasının yolunu yaz: `export IRCE_MAP=harita.geojson`."
            en "This function needs a map, but none was given."
                "Set the environment variable `IRCE_MAP` to a GeoJSON file: `export IRCE_MAP=map.geojson`.";
        H831 UnreadableMap { path: String, reason: Bilingual<String> }
            tr "`{path}` haritası okunamadı: {reason}." "`IRCE_MAP` ortam değişkenindeki yolu gözden geçir."
            en "The map `{path}` could not be read: {reason}." "Check the path in the environment variable `IRCE_MAP`.";
        H832 MalformedMap { path: String, reason: Bilingual<String> }
            tr "`{path}` geçerli bir GeoJSON haritası değil: {reason}."
                "Dosyayı düzelt ya da haritayı GeoJSON biçiminde yeniden dışa aktar."
            en "`{path}` is not a valid GeoJSON map: {reason}." "Mend the file, or export the map as GeoJSON again.";
        H833 NotOnMap { wanted: Bilingual<String> }
            tr "Haritada {wanted} yok." "Yazılışı ve `IRCE_MAP` ile verilen haritanın bu bölgeyi kapsadığını denetle."
            en "The map has no {wanted}." "Check the spelling, and that the map in `IRCE_MAP` covers this area.";
        H834 UnknownSpeed { road: String }
            tr "Haritada `{road}` yolu var, ama hız sınırı sayı olarak belli değil."
                "Haritada bu yola `50` gibi bir `maxspeed` etiketi ekleyebilirsin."
            en "The road `{road}` is on the map, but the map gives no number for its speed limit."
                "You can give the road a `maxspeed` tag such as `50` in the map.";
    }
}
