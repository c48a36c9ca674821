//! The one table of built-in functions, for all the languages.
//!
//! A row has a signature, whose words are [`Form`](super::Form)s, and then `pure` or `effect` with the function that
//! implements it. One with effects is also given the [`Environment`](super::Environment). A function that programs call
//! by name goes on with its language, its name, an example and its help. The rest are called by the code that a front
//! end makes, or by the library's own TPD.
//!
//! The checker, the editor, the reference, the interpreter and the runtime all take what they need from these rows.

/// Hands the rows to another macro.
#[macro_export]
macro_rules! builtin_table {
    ($consumer:ident) => { $consumer! {
        // These take a value as it lies in memory, so each back end does them in its own way.
        intrinsics {
            Length(value: Indexable) -> Integer,
                Tpd "boyu" example "boyu(\"çay\").   ! 3"
                tr "Bir dizinin eleman sayısını ya da bir yazının karakter sayısını verir."
                en "Gives the number of elements of an array, or of characters of a text.";
            First(value: ListOrText) -> Element,
                Tpd "ilki" example "ilki([4, 5, 6]).   ! 4"
                tr "Boş olmayan bir listenin ilk elemanını ya da bir yazının ilk karakterini verir."
                en "Gives the first element of a list, or the first character of a text. It must not be empty.";
            Rest(value: ListOrText) -> ListOrText,
                Tpd "gerisi" example "gerisi([4, 5, 6]).   ! [5, 6]"
                tr "Boş olmayan bir listenin ya da yazının ilk elemanından sonrasını verir."
                en "Gives all but the first element of a list or a text. It must not be empty.";
            /// An array of this many unset elements. If they are rows, they have the lengths of `like`.
            BlankArray(length: Integer, like: Any) -> Array;
            /// A row must have the lengths of those before it. This and the next take amortised constant time.
            PushElement(array: Array, element: Element) -> Array;
            /// The array or the text is not empty.
            PopElement(value: Indexable) -> Indexable;
            /// The elements are integers or texts, and all are set.
            SortElements(array: Array) -> Array;
            /// The name of a dynamic value's tag. The checker knows the name of any other type.
            TypeName(value: Any) -> Text;
        }
        // `src/lang/tpd/library/` has these under their Turkish names.
        templates {
            Power(base: Number "taban", exponent: Number "üs") -> Number,
                Library(Numbers) "üs" example "üs(2, 10).   ! 1024"
                tr "Bir sayının kuvvetini verir. İki tamsayının sonucu tamsayıdır; o zaman üs negatif olamaz."
                en "Raises a number to a power. Two integers give an integer, and then the exponent cannot be \
                    negative.";
            FloorQuotient(dividend: Number "a", divisor: Number "b") -> Integer,
                Library(Numbers) "bölüm" example "bölüm(17, 5).   ! 3"
                tr "Bölümü aşağı yuvarlayıp tamsayı olarak verir. Kalanı `//` verir."
                en "Gives the quotient rounded down, as an integer. `//` gives the remainder.";
            Lesser(one: Ordered "a", other: Ordered "b") -> Ordered,
                Library(Numbers) "en_küçük" example "en_küçük(7, 4).   ! 4"
                tr "İki değerden küçük olanı verir."
                en "Gives the smaller of two values.";
            Least(values: Ranking) -> Element,
                Library(Numbers) "en_küçük" example "en_küçük([7, 4, 9]).   ! 4"
                tr "Boş olmayan bir dizinin ya da listenin en küçük elemanını verir."
                en "Gives the smallest element of an array or a list that is not empty.";
            Greater(one: Ordered "a", other: Ordered "b") -> Ordered,
                Library(Numbers) "en_büyük" example "en_büyük(7, 4).   ! 7"
                tr "İki değerden büyük olanı verir."
                en "Gives the larger of two values.";
            Greatest(values: Ranking) -> Element,
                Library(Numbers) "en_büyük" example "en_büyük([7, 4, 9]).   ! 9"
                tr "Boş olmayan bir dizinin ya da listenin en büyük elemanını verir."
                en "Gives the largest element of an array or a list that is not empty.";
            UpperCase(letters: Letters) -> Letters,
                Library(Texts) "büyük_harf" example "büyük_harf(\"izmir\").   ! İZMİR"
                tr "Harfleri Türkçenin kurallarına göre büyütür."
                en "Puts letters in upper case, the Turkish way.";
            LowerCase(letters: Letters) -> Letters,
                Library(Texts) "küçük_harf" example "küçük_harf(\"IŞIK\").   ! ışık"
                tr "Harfleri Türkçenin kurallarına göre küçültür."
                en "Puts letters in lower case, the Turkish way.";
            ToText(value: Printable) -> Text,
                Library(Texts) "yazıya" example "yazıya(4) + yazıya(2).   ! 42"
                tr "Bir değeri, ekrana yazılacağı biçimde yazıya çevirir."
                en "Gives the text that printing a value would show.";
            AlignRight(value: Printable, width: Integer "genişlik") -> Text,
                Library(Texts) "sağa_yasla" example "\"|\" + sağa_yasla(42, 5) + \"|\".   ! |   42|"
                tr "Değerin yazısını, soluna boşluk ekleyerek istenen genişliğe tamamlar."
                en "Pads the text of a value with spaces on its left, up to a width.";
            AlignLeft(value: Printable, width: Integer "genişlik") -> Text,
                Library(Texts) "sola_yasla" example "\"|\" + sola_yasla(42, 5) + \"|\".   ! |42   |"
                tr "Değerin yazısını, sağına boşluk ekleyerek istenen genişliğe tamamlar."
                en "Pads the text of a value with spaces on its right, up to a width.";
            Words(text: Text) -> Texts,
                Library(Texts) "ayır" example "ayır(\" al  ver \").   ! (\"al\", \"ver\")"
                tr "Bir yazıyı sözcüklerine ayırır."
                en "Splits a text into its words.";
            Split(text: Text, separator: Text "ayraç") -> Texts,
                Library(Texts) "ayır" example "ayır(\"a,,b\", \",\").   ! (\"a\", \"\", \"b\")"
                tr "Bir yazıyı ayracın geçtiği yerlerden böler. Boş parçalar da kalır."
                en "Cuts a text wherever the separator stands. Empty pieces are kept.";
            Join(values: Printables, separator: Text "ayraç") -> Text,
                Library(Texts) "birleştir" example "birleştir([1, 2, 3], \"-\").   ! 1-2-3"
                tr "Elemanların yazılarını, aralarına ayracı koyarak tek bir yazıda birleştirir."
                en "Joins the texts of the elements into one, with the separator between them.";
            SequenceLength(sequence: Sequence) -> Integer,
                Library(Sequences) "uzunluk" example "uzunluk([4, 5, 6]).   ! 3"
                tr "Bir dizinin, listenin ya da yazının eleman sayısını verir."
                en "Gives the number of elements of an array, a list or a text.";
            ElementAt(sequence: Sequence, position: Integer "sıra") -> Element,
                Library(Sequences) "eleman" example "eleman([4, 5, 6], 2).   ! 5"
                tr "İstenen sıradaki elemanı verir. Saymaya 1'den başlanır."
                en "Gives the element at a position, counted from 1.";
            Slice(sequence: Sequence, first: Integer "ilk", last: Integer "son") -> Sequence,
                Library(Sequences) "parça" example "parça(\"kalemlik\", 2, 5).   ! alem"
                tr "İki sıra arasındaki elemanları, ikisi de dâhil olmak üzere verir. `son`, `ilk - 1` ise sonuç \
                    boştur."
                en "Gives the elements between two positions, both included. It is empty if `son` is `ilk - 1`.";
            Find(sequence: Sequence, sought: Sought "aranan") -> Integer,
                Library(Sequences) "bul" example "bul(\"merhaba\", \"ha\").   ! 4"
                tr "Aranan değerin ilk geçtiği sırayı, hiç geçmiyorsa 0 verir. Yazıda bir karakter ya da bir yazı \
                    aranabilir."
                en "Gives the first position of a value, or 0 if it is not there. In a text, a character or a text is \
                    sought.";
            Contains(sequence: Sequence, sought: Sought "aranan") -> Boolean,
                Library(Sequences) "içerir" example "içerir(\"aeıioöuü\", 'ö').   ! doğru"
                tr "Aranan değerin geçip geçmediğini söyler."
                en "Tells whether a value is there.";
            Reverse(sequence: Sequence) -> Sequence,
                Library(Sequences) "ters" example "ters(\"kitap\").   ! patik"
                tr "Elemanları sondan başa dizilmiş olarak verir."
                en "Gives the elements in reverse order.";
            Shuffle(sequence: Sequence) -> Sequence,
                Library(Sequences) "karıştır" example "deste <- karıştır(deste)."
                tr "Elemanları rastgele bir sırayla verir."
                en "Gives the elements in a random order.";
            Sort(sequence: Sortable) -> Sortable,
                Library(Sequences) "sırala" example "sırala([3, 1, 2]).   ! [1, 2, 3]"
                tr "Elemanları küçükten büyüğe sıralanmış olarak verir."
                en "Gives the elements from the smallest to the largest.";
            SortBy(sequence: Sequence, comes_first: Comparator "önce_mi") -> Sequence,
                Library(Sequences) "sırala"
                example "sırala([3, 1, 2], fonksiyon (tamsayı a, tamsayı b) { a > b ver. }).   ! [3, 2, 1]"
                tr "İlk değerinin önce gelip gelmediğini söyleyen bir fonksiyona göre sıralar. Denk elemanların \
                    sırası bozulmaz."
                en "Sorts by a function that tells whether its first argument comes first. Elements that tie keep \
                    their order.";
            Append(sequence: Sequence, element: Element) -> Sequence,
                Library(Sequences) "sona_ekle" example "sona_ekle([1, 2], 3).   ! [1, 2, 3]"
                tr "Sonuna bir eleman eklenmiş hâlini verir. Sonucu geri koymayı unutma: `d <- sona_ekle(d, x).`"
                en "Gives the sequence with one more element at its end. Remember to store it: `d <- sona_ekle(d, \
                    x).`";
            RemoveLast(sequence: Sequence) -> Sequence,
                Library(Sequences) "sondan_sil" example "sondan_sil(\"kedi\").   ! ked"
                tr "Son elemanı çıkarılmış hâlini verir."
                en "Gives the sequence without its last element.";
            Filled(length: Integer "boy", element: Storable) -> Array,
                Library(Sequences) "dolu_dizi" example "dolu_dizi(3, 0).   ! (0, 0, 0)"
                tr "Her elemanı aynı değer olan bir dizi verir."
                en "Gives an array with the same value in every element.";
            TypeOf(value: Any) -> Text,
                Library(Sequences) "türü" example "türü(2.5).   ! gerçel"
                tr "Değerin türünü, programda yazıldığı gibi verir."
                en "Gives the type of a value, as it is written in a program.";
        }
        functions {
            // TPD

            Floor(number: Real) -> Integer = pure tpd::floor,
                Tpd "taban" example "taban(2.7).   ! 2"
                tr "Sayıyı aşağı yuvarlar."
                en "Rounds a number down.";
            Ceiling(number: Real) -> Integer = pure tpd::ceiling,
                Tpd "tavan" example "tavan(2.1).   ! 3"
                tr "Sayıyı yukarı yuvarlar."
                en "Rounds a number up.";
            Round(number: Real) -> Integer = pure tpd::round,
                Tpd "yuvarla" example "yuvarla(2.5).   ! 3"
                tr "En yakın tam sayıyı verir. Buçuklar sıfırdan uzağa yuvarlanır."
                en "Gives the nearest integer. Halves go away from zero.";
            Absolute(number: Real) -> Real = pure f64::abs,
                Tpd "mutlak" example "mutlak(-4).   ! 4.0"
                tr "Sayının mutlak değerini verir."
                en "Gives the absolute value of a number.";
            SquareRoot(number: Real) -> Real = pure number::square_root,
                Tpd "karekök" example "karekök(9).   ! 3.0"
                tr "Negatif olmayan bir sayının karekökünü verir."
                en "Gives the square root of a number that is not negative.";
            Open(path: Text "yol", mode: Text "kip") -> File = effect tpd::open,
                Tpd "aç" example "defter <- aç(\"notlar.txt\", \"oku\")."
                tr "Bir dosyayı açar. Kip `\"oku\"`, `\"yaz\"` (içindekileri siler) ya da `\"ekle\"` olabilir."
                en "Opens a file to read (`\"oku\"`), to write afresh (`\"yaz\"`) or to add to (`\"ekle\"`).";
            Close(file: File) -> Nothing = effect tpd::close,
                Tpd "kapat" example "kapat(defter)."
                tr "Açık bir dosyayı kapatır."
                en "Closes an open file.";
            /// The operator `bitti`.
            AtEnd(file: File) -> Boolean = effect tpd::at_end;

            // TPD's library

            Random(low: Integer "en_az", high: Integer "en_çok") -> Integer = effect chance::integer,
                Library(Numbers) "rastgele" example "zar <- rastgele(1, 6)."
                tr "İki sınır arasından, sınırlar da dâhil olmak üzere rastgele bir tamsayı seçer."
                en "Picks a random integer between two bounds, both included.";
            RandomReal() -> Real = effect chance::real,
                Library(Numbers) "rastgele_gerçel" example "şans <- rastgele_gerçel()."
                tr "0 ile 1 arasından rastgele bir gerçel sayı seçer. 0 çıkabilir, 1 çıkmaz."
                en "Picks a random real from 0 up to, but not including, 1.";
            Seed(seed: Integer "tohum") -> Nothing = effect chance::seed,
                Library(Numbers) "tohumla" example "tohumla(42)."
                tr "Bundan sonraki rastgele sayıları belirler: aynı tohum hep aynı sayıları verir."
                en "Fixes the random numbers that follow: the same seed always gives the same ones.";
            RoundTo(number: Real, decimals: Integer "basamak") -> Real = pure rounding::round,
                Library(Numbers) "yuvarla" example "yuvarla(2.675, 2).   ! 2.68"
                tr "Sayıyı, noktadan sonra istenen sayıda basamak kalacak biçimde yuvarlar."
                en "Rounds a number to so many decimals.";
            Sine(degrees: Real "derece") -> Real = pure mathematics::sine,
                Library(Numbers) "sin" example "sin(30).   ! 0.5"
                tr "Derece olarak verilen açının sinüsünü verir."
                en "Gives the sine of an angle in degrees.";
            Cosine(degrees: Real "derece") -> Real = pure mathematics::cosine,
                Library(Numbers) "cos" example "cos(90).   ! 0.0"
                tr "Derece olarak verilen açının kosinüsünü verir."
                en "Gives the cosine of an angle in degrees.";
            Tangent(degrees: Real "derece") -> Real = pure mathematics::tangent,
                Library(Numbers) "tan" example "tan(45).   ! 1.0"
                tr "Derece olarak verilen açının tanjantını verir."
                en "Gives the tangent of an angle in degrees.";
            ArcSine(number: Real) -> Real = pure mathematics::arc_sine,
                Library(Numbers) "arksin" example "arksin(0.5).   ! 30.0"
                tr "Sinüsü bu sayı olan açıyı derece olarak verir."
                en "Gives the angle, in degrees, that has this sine.";
            ArcCosine(number: Real) -> Real = pure mathematics::arc_cosine,
                Library(Numbers) "arkcos" example "arkcos(0.5).   ! 60.0"
                tr "Kosinüsü bu sayı olan açıyı derece olarak verir."
                en "Gives the angle, in degrees, that has this cosine.";
            ArcTangent(number: Real) -> Real = pure mathematics::arc_tangent,
                Library(Numbers) "arktan" example "arktan(1).   ! 45.0"
                tr "Tanjantı bu sayı olan açıyı derece olarak verir."
                en "Gives the angle, in degrees, that has this tangent.";
            NaturalLogarithm(number: Real) -> Real = pure mathematics::natural_logarithm,
                Library(Numbers) "ln" example "ln(1).   ! 0.0"
                tr "Pozitif bir sayının doğal logaritmasını verir."
                en "Gives the natural logarithm of a positive number.";
            Logarithm(number: Real) -> Real = pure mathematics::logarithm,
                Library(Numbers) "log" example "log(1000).   ! 3.0"
                tr "Pozitif bir sayının 10 tabanındaki logaritmasını verir."
                en "Gives the logarithm of a positive number to the base 10.";
            Pi() -> Real = pure mathematics::pi,
                Library(Constants) "pi" example "2 * pi.   ! 6.283185307179586"
                tr "Bir çemberin çevresinin çapına oranı."
                en "The ratio of a circle's circumference to its diameter.";
            IsLetter(character: Character) -> Boolean = pure char::is_alphabetic,
                Library(Texts) "harf_mi" example "harf_mi('ğ').   ! doğru"
                tr "Karakterin bir harf olup olmadığını söyler."
                en "Tells whether a character is a letter.";
            IsDigit(character: Character) -> Boolean = pure text::is_digit,
                Library(Texts) "rakam_mı" example "rakam_mı('7').   ! doğru"
                tr "Karakterin 0 ile 9 arasında bir rakam olup olmadığını söyler."
                en "Tells whether a character is one of the digits 0 to 9.";
            Code(character: Character) -> Integer = pure text::code,
                Library(Texts) "kodu" example "kodu('A').   ! 65"
                tr "Karakterin Unicode numarasını verir."
                en "Gives the Unicode number of a character.";
            OfCode(code: Integer "kod") -> Character = pure text::of_code,
                Library(Texts) "karakteri" example "karakteri(287).   ! ğ"
                tr "Bu Unicode numarasına karşılık gelen karakteri verir."
                en "Gives the character that has this Unicode number.";
            ToInteger(text: Text) -> Integer = pure text::to_integer,
                Library(Texts) "tamsayıya" example "tamsayıya(\" 42 \") + 1.   ! 43"
                tr "Yazıdaki tamsayıyı verir. Baştaki ve sondaki boşluklar önemsizdir."
                en "Gives the integer that a text spells. Blanks around it do not matter.";
            ToReal(text: Text) -> Real = pure text::to_real,
                Library(Texts) "gerçele" example "gerçele(\"2,5\").   ! 2.5"
                tr "Yazıdaki sayıyı gerçel olarak verir. Nokta da virgül de kullanılabilir."
                en "Gives the number that a text spells, as a real. It may have a point or a comma.";
            IsNumber(text: Text) -> Boolean = pure text::is_number,
                Library(Texts) "sayı_mı" example "sayı_mı(\"on\").   ! yanlış"
                tr "Yazının `gerçele` ile sayıya çevrilip çevrilemeyeceğini söyler."
                en "Tells whether `gerçele` can turn a text into a number.";
            WithDecimals(number: Real, decimals: Integer "basamak") -> Text = pure rounding::with_decimals,
                Library(Texts) "ondalıklı" example "ondalıklı(2.5, 2).   ! 2.50"
                tr "Sayıyı, noktadan sonra tam istenen sayıda basamakla yazıya çevirir."
                en "Gives the text of a number with exactly so many decimals.";
            Trim(text: Text) -> Text = pure text::trim,
                Library(Texts) "kırp" example "\"|\" + kırp(\"  çay \") + \"|\".   ! |çay|"
                tr "Yazının başındaki ve sonundaki boşlukları atar."
                en "Drops the blanks at both ends of a text.";
            Replace(text: Text, old: Text "eski", new: Text "yeni") -> Text = pure text::replace,
                Library(Texts) "değiştir" example "değiştir(\"kalan\", \"a\", \"e\").   ! kelen"
                tr "Eski parçanın geçtiği her yere yenisini koyar."
                en "Puts the new piece wherever the old one stands.";
            Repeat(text: Text, times: Integer "kez") -> Text = pure text::repeat,
                Library(Texts) "yinele" example "yinele(\"ha\", 3).   ! hahaha"
                tr "Yazıyı istenen sayıda art arda ekler."
                en "Gives a text so many times over.";
            Sleep(seconds: Real "saniye") -> Nothing = effect time::sleep,
                Library(Time) "bekle" example "bekle(0.5)."
                tr "O ana kadar yazılanları ve çizilenleri gösterir, sonra bekler."
                en "Shows what has been printed and drawn, and then waits.";
            Elapsed() -> Real = effect time::elapsed,
                Library(Time) "süre" example "başlangıç <- süre()."
                tr "Program başlayalı kaç saniye geçtiğini verir."
                en "Gives the seconds since the program started.";
            NextKey() -> Text = effect time::key,
                Library(Time) "tuş" example "basılan <- tuş()."
                tr "Basılan sıradaki tuşu beklemeden verir: `\"a\"`, `\"boşluk\"`, `\"enter\"`, `\"sol\"`, `\"sağ\"`, \
                    `\"yukarı\"`, `\"aşağı\"` gibi. Basılmamışsa `\"\"` verir."
                en "Gives the next key that was pressed, without waiting: `\"a\"`, `\"boşluk\"`, `\"enter\"`, \
                    `\"sol\"`, `\"sağ\"`, `\"yukarı\"`, `\"aşağı\"`. It gives `\"\"` if there is none.";
            Forward(distance: Real "adım") -> Nothing = effect turtle::forward,
                Library(Drawing) "ileri" example "ileri(100)."
                tr "Kaplumbağayı baktığı yöne yürütür."
                en "Walks the turtle the way that it faces.";
            Backward(distance: Real "adım") -> Nothing = effect turtle::backward,
                Library(Drawing) "geri" example "geri(50)."
                tr "Kaplumbağayı, yönünü değiştirmeden geri yürütür."
                en "Walks the turtle backward without turning it.";
            TurnRight(degrees: Real "derece") -> Nothing = effect turtle::turn_right,
                Library(Drawing) "sağa" example "sağa(90)."
                tr "Kaplumbağayı olduğu yerde sağa döndürür."
                en "Turns the turtle to its right.";
            TurnLeft(degrees: Real "derece") -> Nothing = effect turtle::turn_left,
                Library(Drawing) "sola" example "sola(90)."
                tr "Kaplumbağayı olduğu yerde sola döndürür."
                en "Turns the turtle to its left.";
            GoTo(x: Real "x", y: Real "y") -> Nothing = effect turtle::go_to,
                Library(Drawing) "git" example "git(-200, 100)."
                tr "Kaplumbağayı, yönünü değiştirmeden bir noktaya yürütür."
                en "Walks the turtle to a point without turning it.";
            PenUp() -> Nothing = effect turtle::pen_up,
                Library(Drawing) "kalemi_kaldır" example "kalemi_kaldır()."
                tr "Kaplumbağa artık iz bırakmadan yürür."
                en "From now on the turtle walks without drawing.";
            PenDown() -> Nothing = effect turtle::pen_down,
                Library(Drawing) "kalemi_indir" example "kalemi_indir()."
                tr "Kaplumbağa yeniden iz bırakır."
                en "The turtle draws again.";
            PenWidth(width: Real) -> Nothing = effect turtle::pen_width,
                Library(Drawing) "kalınlık" example "kalınlık(5)."
                tr "Kalemin kalınlığını belirler. Başta 2'dir."
                en "Sets the width of the pen. It starts at 2.";
            NamedColour(name: Text "ad") -> Nothing = effect turtle::named_colour,
                Library(Drawing) "renk" example "renk(\"kırmızı\")."
                tr "Çizgilerin, şekillerin ve yazıların rengini Türkçe adıyla ya da `\"#rrggbb\"` biçiminde seçer."
                en "Chooses the colour of lines, shapes and text by its Turkish name, or as `\"#rrggbb\"`.";
            MixedColour(red: Integer "k", green: Integer "y", blue: Integer "m") -> Nothing = effect turtle::mixed_colour,
                Library(Drawing) "renk" example "renk(255, 128, 0)."
                tr "Rengi kırmızı, yeşil ve maviyi karıştırarak seçer. Her biri 0 ile 255 arasındadır."
                en "Mixes the colour of red, green and blue, each from 0 to 255.";
            BeginFill() -> Nothing = effect turtle::begin_fill,
                Library(Drawing) "boyamaya_başla" example "boyamaya_başla()."
                tr "İçi boyanacak şeklin başladığı yeri işaretler."
                en "Marks where a shape that is to be filled begins.";
            EndFill() -> Nothing = effect turtle::end_fill,
                Library(Drawing) "boyamayı_bitir" example "boyamayı_bitir()."
                tr "`boyamaya_başla` çağrısından beri yürünen şeklin içini o anki renkle boyar."
                en "Fills the shape that was walked since `boyamaya_başla` with the present colour.";
            Circle(x: Real "x", y: Real "y", radius: Real "yarıçap") -> Nothing = effect turtle::circle,
                Library(Drawing) "daire" example "daire(0, 0, 50)."
                tr "Merkezi bu nokta olan, içi dolu bir daire çizer. Kaplumbağa yerinde kalır."
                en "Draws a filled circle around a point. The turtle stays where it is.";
            Rectangle(x: Real "x", y: Real "y", width: Real "en", height: Real "boy") -> Nothing
                = effect turtle::rectangle,
                Library(Drawing) "dikdörtgen" example "dikdörtgen(0, 0, 200, 100)."
                tr "Ortası bu nokta olan, içi dolu bir dikdörtgen çizer."
                en "Draws a filled rectangle with its middle at a point.";
            Label(x: Real "x", y: Real "y", text: Text) -> Nothing = effect turtle::label,
                Library(Drawing) "yazı_çiz" example "yazı_çiz(0, 250, \"Puan: \" + 3)."
                tr "Ortası bu noktaya gelecek biçimde bir yazı çizer."
                en "Draws a text with its middle at a point.";
            Clear() -> Nothing = effect turtle::clear,
                Library(Drawing) "temizle" example "temizle()."
                tr "Kâğıttaki her şeyi siler. Kaplumbağa yerinde kalır."
                en "Empties the sheet. The turtle stays where it is.";
            Speed(speed: Integer) -> Nothing = effect turtle::speed,
                Library(Drawing) "hız" example "hız(10)."
                tr "Kaplumbağanın geliştirme ortamındaki hızını belirler: 1 en yavaş, 10 en hızlıdır; 0 ise anında \
                    çizer."
                en "Sets how fast the IDE shows the turtle: 1 is the slowest and 10 the fastest, and 0 draws at \
                    once.";

            // What the templates are made of

            IntegerPower(base: Integer, exponent: Integer) -> Integer = pure mathematics::integer_power;
            RealPower(base: Real, exponent: Real) -> Real = pure mathematics::real_power;
            UpperCharacter(character: Character) -> Character = pure character::upper_case;
            LowerCharacter(character: Character) -> Character = pure character::lower_case;
            IsBlank(character: Character) -> Boolean = pure character::is_blank;
            FindText(text: Text, sought: Text) -> Integer = pure text::find;
            /// `form` is a position in `Form::ALL`.
            WrongArgument(function: Text, number: Integer, form: Integer, found: Text) -> Never
                = pure refusals::wrong_argument;
            EmptySequence(function: Text) -> Never = pure refusals::empty_sequence;
            EmptyPattern(function: Text) -> Never = pure refusals::empty_pattern;
            NoSuchSlice(first: Integer, last: Integer, length: Integer) -> Never = pure refusals::no_such_slice;
            NoSuchListElement(index: Integer, length: Integer) -> Never = pure refusals::no_such_list_element;

            // IRCE. A coordinate is a whole number of seconds. A function that shows a place gives the lines to print.

            ShowOnMap(longitude: Integer, latitude: Integer) -> Text = effect irce::show_on_map,
                Irce "ShowOnMap" example "CALL ShowOnMap(32 44 12,39 52 17);"
                tr "Bir noktayı gösterir."
                en "Shows a point.";
            /// Gives an empty text if there is no such place.
            SearchLocation(address: Text) -> Text = effect irce::search_location,
                Irce "SearchLocation" example "INT var IS CALL SearchLocation(\"Okul\");"
                tr "Adresi arar, bulursa gösterir."
                en "Looks for an address, and shows it if found.";
            GetRoadSpeed(road: Text) -> Integer = effect irce::road_speed,
                Irce "GetRoadSpeed" example "INT hız IS CALL GetRoadSpeed(\"D 1\");"
                tr "Yolun hız sınırını km/sa olarak verir."
                en "Gives a road's speed limit in km/h.";
            GetLocation(user: Text) -> Text = effect irce::show_user,
                Irce "GetLocation" example "CALL GetLocation(ada);"
                tr "Kullanıcının yerini gösterir."
                en "Shows where a user is.";
            ShowTarget(address: Text) -> Text = effect irce::show_target,
                Irce "ShowTarget" example "CALL ShowTarget(\"Okul\");"
                tr "Adresin yerini gösterir."
                en "Shows where an address is.";
            /// Gives an empty text if the road crosses no other.
            ShowCrossRoad(road: Text) -> Text = effect irce::show_crossroads,
                Irce "ShowCrossRoad" example "CALL ShowCrossRoad(\"D 1\");"
                tr "Yolun kavşaklarını gösterir."
                en "Shows the crossroads of a road.";
            FindDestination(longitude: Integer, latitude: Integer) -> Text = effect irce::find_destination,
                Irce "FindDestination" example "CALL FindDestination(32 44 12,39 52 17);"
                tr "Noktaya en yakın yeri gösterir."
                en "Shows the place nearest to a point.";
            CoordinateOfParts(is_longitude: Boolean, is_negative: Boolean, degrees: Integer, minutes: Integer,
                seconds: Integer) -> Integer = pure irce::coordinate_of_parts;
            CoordinateOfText(is_longitude: Boolean, text: Text) -> Integer = pure irce::coordinate_of_text;
            CoordinateText(seconds: Integer) -> Text = pure irce::coordinate::text;
            ArrayText(are_coordinates: Boolean, elements: Values) -> Text = pure irce::array_text;
            /// `columns` says of each whether it holds coordinates. The values come row by row.
            GraphText(columns: Values, values: Values) -> Text = pure irce::graph_text;
            IrceDivisionByZero() -> Never = pure irce::division_by_zero;
            IrceMissingResult(function: Text) -> Never = pure irce::missing_result;

            // TPL

            TplIntegerOutOfRange(value: Integer) -> Never = pure tpl::integer_out_of_range;
            TplRealOutOfRange(value: Real) -> Never = pure tpl::real_out_of_range;
            TplDivisionByZero() -> Never = pure tpl::division_by_zero;
            TplNoSuchElement(index: Integer, last: Integer) -> Never = pure tpl::no_such_element;
            TplMissingResult() -> Never = pure tpl::missing_result;
            TplCharacterToInteger(character: Character) -> Integer = pure tpl::character_to_integer;
            TplCharacterToText(character: Character) -> Text = pure tpl::character_to_text;
            TplIntegerToCharacter(code: Integer) -> Character = pure tpl::integer_to_character;
            TplRealToText(value: Real) -> Text = pure tpl::real_to_text;
            TplTextToCharacter(text: Text) -> Character = pure tpl::text_to_character;
            TplTextToInteger(text: Text) -> Integer = pure tpl::text_to_integer;
            TplTextToReal(text: Text) -> Real = pure tpl::text_to_real;

            // TÜPDİL. A value is the text of its constant. The last argument is the number of the line that asks.

            TupdilRead(state: Text, name: Text, line: Integer) -> Text = pure tupdil::read;
            /// The operator is a position in `Operator::ALL`.
            TupdilApply(left: Text, right: Text, operator: Integer, line: Integer) -> Text = pure tupdil::apply;
            /// Takes one `Step` on each line of `steps`, and the state and the name of each of their variables.
            TupdilApplyAll(first: Text, steps: Text, variables: Values, line: Integer) -> Text = pure tupdil::apply_all;
            /// Gives the variable's next state.
            TupdilAssign(value: Text, state: Text, name: Text, line: Integer) -> Text = pure tupdil::assign;
            /// Gives the line that prints the value.
            TupdilPrint(value: Text) -> Text = pure tupdil::print;
            /// Gives the position, counted from 0, of the line that a jump to the value goes to.
            TupdilTarget(value: Text, line_count: Integer, line: Integer) -> Integer = pure tupdil::target;

            // VoLCAN

            /// Gives `1` or `0` for each word of a line of input. A word that is neither ends the result, after a `?`.
            VolcanEncodeLine(line: Text) -> Text = pure volcan::encode_line;
            VolcanNotATruthValue(word: Text) -> Never = pure volcan::not_a_truth_value;
            /// Says why a variable of this shape has no truth value, or in the next no such element.
            VolcanNoTruthValue(name: Text, shape: Integer) -> Never = pure volcan::no_truth_value;
            VolcanNoElement(name: Text, shape: Integer, index: Integer) -> Never = pure volcan::no_element;
            VolcanConstantChanged(name: Text) -> Never = pure volcan::constant_changed;
        }
    } };
}
