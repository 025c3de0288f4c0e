import PropTypes from 'prop-types'

// checkPropTypes only logs, and the worker has to see a rejection.
console.error = (message) => {
  throw new TypeError(message)
}

const specs = {
  title: PropTypes.string.isRequired,
  count: PropTypes.number,
  size: PropTypes.oneOf(['small', 'large']),
  id: PropTypes.oneOfType([PropTypes.string, PropTypes.number]).isRequired,
  tags: PropTypes.arrayOf(PropTypes.string),
  author: PropTypes.shape({ name: PropTypes.string.isRequired, admin: PropTypes.bool }),
}

export const propTypes = (props) => PropTypes.checkPropTypes(specs, props, 'prop', 'Post')
