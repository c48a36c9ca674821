//! The one table of built-in functions, for all the languages.
//!
//! A row has a signature, whose words are [`Form`](super::Form)s, and then `pure` or `effect` with the function that
//! implements it. One with effects is also given the [`Environment`](super::Environment). A function that programs call
//! by name goes on with its language, its name, an example and its help. The rest are called by the code that a front
//! end makes.
//!
//! The checker, the editor, the interpreter and the runtime all take what they need from these rows.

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
            First(value: Sequence) -> Element,
                Tpd "ilki" example "ilki([4, 5, 6]).   ! 4"
                tr "Boş olmayan bir listenin ilk elemanını ya da bir yazının ilk karakterini verir."
                en "Gives the first element of a list, or the first character of a text. It must not be empty.";
            Rest(value: Sequence) -> Sequence,
                Tpd "gerisi" example "gerisi([4, 5, 6]).   ! [5, 6]"
                tr "Boş olmayan bir listenin ya da yazının ilk elemanından sonrasını verir."
                en "Gives all but the first element of a list or a text. It must not be empty.";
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
