<script>
import Cookies from 'js-cookie'
export default {
  created () {
    this.$http.get('/api/pages')
    this.$http.get('https://wiki.auth0.com/api/v2/users/' + Cookies.get('sub')).then(r => { this.me = r.body })
  }
}
</script>
