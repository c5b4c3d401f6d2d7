// Valid, assuming that the value that is not verified is worked out without failing.
import stainless.annotation._

object Settings { @ignore val home: String = sys.props("user.home"); def retries: Int = 3 }
object IgnoredValueIsAssumed { def check: Unit = assert(Settings.retries == 3) }
